export function lcs(a: string, b: string): number {
  // Find the answer for every prefix of a together with every prefix of b.
  return 0;
}
