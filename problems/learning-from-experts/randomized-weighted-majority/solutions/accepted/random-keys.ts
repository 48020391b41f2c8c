// Counts mistakes, and follows the expert whose log-weight is highest after Gumbel noise.
interface Forecaster {
  predict(advice: number[]): number;
  update(advice: number[], outcome: number): void;
}

export function createForecaster(n: number, epsilon: number): Forecaster {
  const mistakes = new Uint32Array(n);
  return {
    predict(advice) {
      const keys = Array.from(
        mistakes,
        (count) => count * Math.log(1 - epsilon) - Math.log(-Math.log(Math.random())),
      );
      return advice[keys.indexOf(Math.max(...keys))];
    },
    update: (advice, outcome) => advice.forEach((said, i) => (mistakes[i] += said ^ outcome)),
  };
}
