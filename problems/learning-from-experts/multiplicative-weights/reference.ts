interface Learner {
  distribution(): number[];
  update(costs: number[]): void;
}

export function createLearner(n: number, epsilon: number): Learner {
  // Weights that always add up to 1 can neither overflow nor all sink to zero.
  let shares = new Array<number>(n).fill(1 / n);
  return {
    distribution: () => shares,
    update(costs) {
      const weights = shares.map((share, i) => share * (1 - epsilon * costs[i]));
      const total = weights.reduce((sum, weight) => sum + weight);
      shares = weights.map((weight) => weight / total);
    },
  };
}
