// Adds up the gains and takes their softmax. By Hoeffding's lemma the same budget is enough.
interface Classifier {
  weights(): Float64Array;
  update(features: number[], label: number): void;
}

export function createClassifier(n: number, rho: number, delta: number): Classifier {
  const scores = new Float64Array(n);
  return {
    weights() {
      const top = Math.max(...scores);
      const powers = scores.map((score) => Math.exp((delta / rho ** 2) * (score - top)));
      const total = powers.reduce((sum, power) => sum + power);
      return powers.map((power) => power / total);
    },
    update: (features, label) => features.forEach((feature, i) => (scores[i] += label * feature)),
  };
}
