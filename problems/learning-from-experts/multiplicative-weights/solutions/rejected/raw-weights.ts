// Mistake: it returns the weights without dividing by their total.
// Caught by: distribution
interface Learner {
  distribution(): number[];
  update(costs: number[]): void;
}

export function createLearner(n: number, epsilon: number): Learner {
  const weights = new Array<number>(n).fill(1);
  return {
    distribution() {
      return weights;
    },
    update(costs) {
      costs.forEach((cost, i) => (weights[i] *= 1 - epsilon * cost));
    },
  };
}
