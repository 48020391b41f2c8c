// Memoized recursion on the strings themselves. Building the keys makes it cubic.
const memo = new Map<string, number>();

export function lcs(a: string, b: string): number {
  if (a === '' || b === '') return 0;
  const key = `${a} ${b}`;
  if (!memo.has(key)) {
    const [restA, restB] = [a.slice(1), b.slice(1)];
    memo.set(key, a[0] === b[0] ? 1 + lcs(restA, restB) : Math.max(lcs(restA, b), lcs(a, restB)));
  }
  return memo.get(key)!;
}
