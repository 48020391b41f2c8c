// Counts the mistakes of each expert and derives the weights from how far each trails the leader.
class Forecaster {
  private readonly mistakes: number[];
  private readonly factor: number;

  constructor(n: number, epsilon: number) {
    this.mistakes = new Array<number>(n).fill(0);
    this.factor = 1 - epsilon;
  }

  predict(advice: number[]): number {
    const fewest = Math.min(...this.mistakes);
    let balance = 0;
    this.mistakes.forEach((count, i) => {
      balance += (2 * advice[i] - 1) * this.factor ** (count - fewest);
    });
    return balance > 0 ? 1 : 0;
  }

  update(advice: number[], outcome: number): void {
    advice.forEach((bit, i) => {
      if (bit !== outcome) this.mistakes[i]++;
    });
  }
}

export function createForecaster(n: number, epsilon: number): Forecaster {
  return new Forecaster(n, epsilon);
}
