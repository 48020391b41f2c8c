// Mistake: gains are not divided by ρ, so large features turn weights negative.
// Caught by: valid-weights
interface Classifier {
  weights(): number[];
  update(features: number[], label: number): void;
}

export function createClassifier(n: number, rho: number, delta: number): Classifier {
  const epsilon = delta / (2 * rho);
  const weights = new Array<number>(n).fill(1);
  return {
    weights: () => weights,
    update(features, label) {
      for (let i = 0; i < n; i++) {
        const gain = label * features[i];
        weights[i] *= 1 + epsilon * gain;
      }
    },
  };
}
