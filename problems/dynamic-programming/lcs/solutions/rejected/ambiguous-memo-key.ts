// Mistake: the memo key has no separator, so (1, 23) and (12, 3) share an entry.
// Caught by: right-length
export function lcs(a: string, b: string): number {
  const memo = new Map<string, number>();
  function longest(i: number, j: number): number {
    if (i === 0 || j === 0) return 0;
    const key = `${i}${j}`;
    if (!memo.has(key)) {
      const isMatch = a[i - 1] === b[j - 1];
      memo.set(
        key,
        isMatch ? longest(i - 1, j - 1) + 1 : Math.max(longest(i - 1, j), longest(i, j - 1)),
      );
    }
    return memo.get(key)!;
  }
  return longest(a.length, b.length);
}
