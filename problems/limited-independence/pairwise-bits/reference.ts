export function stretch(seed: number[]): number[] {
  const bits: number[] = [];
  // The binary digits of `subset` say which seed bits are in it.
  for (let subset = 1; subset < 2 ** seed.length; subset++) {
    const members = seed.filter((_, at) => (subset >> at) & 1);
    bits.push(members.reduce((parity, bit) => parity ^ bit, 0));
  }
  return bits;
}
