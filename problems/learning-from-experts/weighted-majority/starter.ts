interface Forecaster {
  predict(advice: number[]): number;
  update(advice: number[], outcome: number): void;
}

export function createForecaster(n: number, epsilon: number): Forecaster {
  // Variables declared here last from round to round.
  return {
    predict(advice) {
      return 0;
    },
    update(advice, outcome) {
      // The experts with advice[i] !== outcome were wrong.
    },
  };
}
