// Mistake: solves the same pairs of prefixes again and again, in exponential time.
// Caught by: TIME_LIMIT
export function lcs(a: string, b: string): number {
  function longest(i: number, j: number): number {
    if (i === 0 || j === 0) return 0;
    if (a[i - 1] === b[j - 1]) return longest(i - 1, j - 1) + 1;
    return Math.max(longest(i - 1, j), longest(i, j - 1));
  }
  return longest(a.length, b.length);
}
