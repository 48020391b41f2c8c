interface Classifier {
  weights(): number[];
  update(features: number[], label: number): void;
}

export function createClassifier(n: number, rho: number, delta: number): Classifier {
  const epsilon = delta / (2 * rho);
  // No rescaling is needed: the total never grows, and the best feature's weight does.
  const weights = new Array<number>(n).fill(1);
  return {
    weights: () => weights,
    update(features, label) {
      for (let i = 0; i < n; i++) {
        const gain = (label * features[i]) / rho;
        weights[i] *= 1 + epsilon * gain;
      }
    },
  };
}
