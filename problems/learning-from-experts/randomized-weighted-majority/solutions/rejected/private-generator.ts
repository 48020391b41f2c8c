// Mistake: its own generator starts from the same seed in every run.
// Caught by: mean-mistakes
import type { Rng } from 'tailbound';

interface Forecaster {
  predict(advice: number[]): number;
  update(advice: number[], outcome: number): void;
}

let seed = 2024;
const next = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;

export function createForecaster(n: number, epsilon: number, rng: Rng): Forecaster {
  let weights = new Array<number>(n).fill(1);
  return {
    predict(advice) {
      const votes = [0, 0];
      advice.forEach((said, i) => (votes[said] += weights[i]));
      return next() * (votes[0] + votes[1]) < votes[1] ? 1 : 0;
    },
    update(advice, outcome) {
      weights = weights.map((weight, i) =>
        advice[i] === outcome ? weight : weight * (1 - epsilon),
      );
      const largest = Math.max(...weights);
      weights = weights.map((weight) => weight / largest);
    },
  };
}
