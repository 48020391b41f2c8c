// Mistake: in a long run the weights all become zero, and it returns 0/0.
// Caught by: well-formed
interface Learner {
  distribution(): number[];
  update(costs: number[]): void;
}

export function createLearner(n: number, epsilon: number): Learner {
  const weights = new Array<number>(n).fill(1);
  return {
    distribution() {
      const total = weights.reduce((sum, weight) => sum + weight);
      return weights.map((weight) => weight / total);
    },
    update(costs) {
      costs.forEach((cost, i) => (weights[i] *= 1 - epsilon * cost));
    },
  };
}
