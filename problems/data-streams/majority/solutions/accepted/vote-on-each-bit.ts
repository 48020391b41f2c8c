// No candidate at all: the majority wins the vote on each of its 20 bits.
export const init = (): Int32Array => new Int32Array(20);

export function update(votes: Int32Array, item: number): void {
  for (let bit = 0; bit < votes.length; bit++) votes[bit] += (item >> bit) & 1 ? 1 : -1;
}

export function query(votes: Int32Array): number {
  return votes.reduce((item, vote, bit) => (vote > 0 ? item + 2 ** bit : item), 0);
}
