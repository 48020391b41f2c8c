// Gives each expert an exponential clock whose rate is its weight, and follows the first to ring.
import type { Rng } from 'tailbound';

interface Forecaster {
  predict(advice: number[]): number;
  update(advice: number[], outcome: number): void;
}

export function createForecaster(n: number, epsilon: number, rng: Rng): Forecaster {
  const logWeights = new Float64Array(n);
  const penalty = Math.log1p(-epsilon);
  return {
    predict(advice: number[]): number {
      let winner = 0;
      let earliest = Infinity;
      for (let i = 0; i < n; i++) {
        const logTime = Math.log(-Math.log(1 - rng.float())) - logWeights[i];
        if (logTime < earliest) {
          earliest = logTime;
          winner = i;
        }
      }
      return advice[winner];
    },
    update(advice: number[], outcome: number): void {
      for (let i = 0; i < n; i++) if (advice[i] !== outcome) logWeights[i] += penalty;
    },
  };
}
