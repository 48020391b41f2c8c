// Stores the logarithms of the weights and subtracts the largest before turning them into shares.
interface Learner {
  distribution(): number[];
  update(costs: number[]): void;
}

export function createLearner(n: number, epsilon: number): Learner {
  let logWeights = new Array<number>(n).fill(0);
  return {
    distribution(): number[] {
      const largest = Math.max(...logWeights);
      const weights = logWeights.map((log) => Math.exp(log - largest));
      const total = weights.reduce((sum, weight) => sum + weight, 0);
      return weights.map((weight) => weight / total);
    },
    update(costs: number[]): void {
      logWeights = logWeights.map((log, i) => log + Math.log1p(-epsilon * costs[i]));
    },
  };
}
