/** Keeps text from the server from steering the terminal. */
export function toPrintable(text: string): string {
  return text.replace(/\p{Control}/gu, ' ');
}
