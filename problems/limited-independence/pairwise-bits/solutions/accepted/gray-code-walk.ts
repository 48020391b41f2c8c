// Visits the non-empty subsets in Gray code order, so that each output takes one XOR.

export function stretch(seed: number[]): number[] {
  const outputs: number[] = [];
  let parity = 0;
  for (let step = 1; step < 1 << seed.length; step++) {
    parity ^= seed[31 - Math.clz32(step & -step)];
    outputs.push(parity);
  }
  return outputs;
}
