// Adds up the gains of each feature and weighs it by the exponential of its total.
interface Classifier {
  weights(): number[];
  update(features: number[], label: number): void;
}

export function createClassifier(n: number, rho: number, delta: number): Classifier {
  // With this rate, Hoeffding's lemma bounds the updates by 2 ln(n) (rho / delta)^2.
  const rate = delta / rho;
  const gains = new Array<number>(n).fill(0);
  return {
    weights(): number[] {
      const largest = Math.max(...gains);
      return gains.map((gain) => Math.exp(rate * (gain - largest)));
    },
    update(features: number[], label: number): void {
      for (let i = 0; i < n; i++) gains[i] += (label * features[i]) / rho;
    },
  };
}
