// Scores all seeds at once with a Walsh-Hadamard transform of the edges, and takes the best.

function parity(bits: number): number {
  return bits === 0 ? 0 : 1 ^ parity(bits & (bits - 1));
}

export function largeCut(n: number, edges: [number, number][]): number[] {
  const seeds = 1 << (32 - Math.clz32(n));
  // After the transform, balance[seed] is the number of uncut edges less the number of cut ones.
  const balance = new Int32Array(seeds);
  for (const [u, v] of edges) balance[(u + 1) ^ (v + 1)]++;
  for (let bit = 1; bit < seeds; bit *= 2) {
    for (let low = 0; low < seeds; low++) {
      if (low & bit) continue;
      const high = low | bit;
      [balance[low], balance[high]] = [balance[low] + balance[high], balance[low] - balance[high]];
    }
  }
  const best = balance.indexOf(Math.min(...balance));
  return Array.from({ length: n }, (_, v) => v).filter((v) => parity(best & (v + 1)) === 1);
}
