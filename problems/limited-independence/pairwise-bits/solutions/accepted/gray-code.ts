// Walks the subsets in Gray-code order, one XOR a step. It starts from 1, which negates every bit.
export function stretch(seed: number[]): Uint8Array {
  let parity = 1;
  return new Uint8Array(2 ** seed.length - 1).map((_, at) => {
    const step = at + 1;
    return (parity ^= seed[31 - Math.clz32(step & -step)]);
  });
}
