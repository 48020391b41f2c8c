interface Learner {
  distribution(): number[];
  update(costs: number[]): void;
}

export function createLearner(n: number, epsilon: number): Learner {
  // Variables declared here last from round to round.
  return {
    distribution() {
      return [];
    },
    update(costs) {
      // costs[i] lies between -1 and 1.
    },
  };
}
