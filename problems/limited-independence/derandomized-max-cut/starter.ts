export function largeCut(n: number, edges: [number, number][]): number[] {
  // Seeds and subsets can both be numbers: seed & subset keeps the seed's bits in the subset.
  return [];
}
