// Raises the weights of those who were right, and rescales only when they grow large.
interface Forecaster {
  predict(advice: number[]): number;
  update(advice: number[], outcome: number): void;
}

export function createForecaster(n: number, epsilon: number): Forecaster {
  const weights = new Float64Array(n).fill(1 / n);
  return {
    predict(advice) {
      const total = weights.reduce((sum, weight) => sum + weight);
      return weights.reduce((sum, weight, i) => sum + weight * advice[i], 0) >= total / 2 ? 1 : 0;
    },
    update(advice, outcome) {
      const scale = weights.some((weight) => weight > 1e100) ? 1e-100 : 1;
      for (let i = 0; i < n; i++)
        weights[i] *= advice[i] === outcome ? scale / (1 - epsilon) : scale;
    },
  };
}
