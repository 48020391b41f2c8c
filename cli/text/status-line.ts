import { toPrintable } from './printable.ts';

const CLEAR_LINE = '\r\x1b[K';

/** One line on stderr that rewrites itself. Off a terminal it prints nothing. */
export function showStatus(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.write(CLEAR_LINE + toPrintable(text).slice(0, (stderr.columns || 80) - 1));
}

export function clearStatus(): void {
  showStatus('');
}
