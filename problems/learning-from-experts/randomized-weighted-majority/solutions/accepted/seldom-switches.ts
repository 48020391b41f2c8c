// Keeps its expert, and draws again with probability ε after a mistake. Each round's odds are the same.
import type { Rng } from 'tailbound';

interface Forecaster {
  predict(advice: number[]): number;
  update(advice: number[], outcome: number): void;
}

export function createForecaster(n: number, epsilon: number, rng: Rng): Forecaster {
  let chances = new Array<number>(n).fill(1 / n);
  let followed = rng.int(n);
  return {
    predict: (advice) => advice[followed],
    update(advice, outcome) {
      const weights = chances.map((chance, i) => chance * (1 - epsilon * (advice[i] ^ outcome)));
      const total = weights.reduce((sum, weight) => sum + weight);
      chances = weights.map((weight) => weight / total);
      if (advice[followed] === outcome || rng.float() >= epsilon) return;
      let left = rng.float();
      followed = chances.findIndex((chance, i) => (left -= chance) < 0 || i === n - 1);
    },
  };
}
