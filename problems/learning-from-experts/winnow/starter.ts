interface Classifier {
  weights(): number[];
  update(features: number[], label: number): void;
}

export function createClassifier(n: number, rho: number, delta: number): Classifier {
  const weights = new Array<number>(n).fill(1);
  return {
    weights: () => weights,
    update(features, label) {
      // The current weights get this example wrong. The label is 1 or -1.
    },
  };
}
