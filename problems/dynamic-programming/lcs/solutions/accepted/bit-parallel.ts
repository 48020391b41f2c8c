// Keeps a row of the prefix table as one bigint, whose zero bits mark where the row steps up.
export function lcs(a: string, b: string): number {
  const positions = new Map<string, bigint>();
  [...a].forEach((letter, i) =>
    positions.set(letter, (positions.get(letter) ?? 0n) | (1n << BigInt(i))),
  );
  const all = (1n << BigInt(a.length)) - 1n;
  let row = all;
  for (const letter of b) {
    const matches = row & (positions.get(letter) ?? 0n);
    row = ((row + matches) | (row - matches)) & all;
  }
  return [...(row ^ all).toString(2)].filter((digit) => digit === '1').length;
}
