export function stretch(seed: number[]): number[] {
  // The binary digits of a number name a subset: (subset >> i) & 1 says whether i is in it.
  // a ^ b is the XOR of two bits.
  return seed;
}
