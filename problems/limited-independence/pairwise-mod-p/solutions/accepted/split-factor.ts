// Splits i into halves of 16 bits, which keeps every product below 2^53.
export function valueAt(p: number, x0: number, x1: number, i: number): number {
  return ((((i >>> 16) * x1) % p) * 65536 + (i & 65535) * x1 + x0) % p;
}
