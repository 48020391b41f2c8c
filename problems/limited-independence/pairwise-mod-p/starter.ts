export function valueAt(p: number, x0: number, x1: number, i: number): number {
  // BigInt(x) and Number(x) convert between the two kinds of integer.
  return 0;
}
