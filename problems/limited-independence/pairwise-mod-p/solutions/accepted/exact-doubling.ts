// Multiplies by doubling and adding modulo p, so that every value stays exact.

export function valueAt(p: number, x0: number, x1: number, i: number): number {
  let value = x0;
  let addend = x1;
  for (let rest = i; rest > 0; rest >>>= 1) {
    if (rest & 1) value = (value + addend) % p;
    addend = (addend * 2) % p;
  }
  return value;
}
