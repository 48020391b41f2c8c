import type { Rng } from 'tailbound';

interface Forecaster {
  predict(advice: number[]): number;
  update(advice: number[], outcome: number): void;
}

export function createForecaster(n: number, epsilon: number, rng: Rng): Forecaster {
  // Variables declared here last from round to round.
  return {
    predict(advice) {
      // rng.float() is uniform in [0, 1).
      return 0;
    },
    update(advice, outcome) {
      // The experts with advice[i] !== outcome were wrong.
    },
  };
}
