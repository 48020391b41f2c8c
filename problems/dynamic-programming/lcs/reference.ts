export function lcs(a: string, b: string): number {
  // longest[i][j] is the answer for the first i letters of a and the first j letters of b.
  const longest = Array.from({ length: a.length + 1 }, () =>
    new Array<number>(b.length + 1).fill(0),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      longest[i][j] =
        a[i - 1] === b[j - 1]
          ? longest[i - 1][j - 1] + 1
          : Math.max(longest[i - 1][j], longest[i][j - 1]);
    }
  }
  return longest[a.length][b.length];
}
