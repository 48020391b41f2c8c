// A class that counts mistakes, derives the weights from them, and breaks ties at random.
class Panel {
  private readonly mistakes: Int32Array;
  private readonly decay: number;

  constructor(n: number, epsilon: number) {
    this.mistakes = new Int32Array(n);
    this.decay = Math.log1p(-epsilon);
  }

  predict(advice: number[]): number {
    const fewest = Math.min(...this.mistakes);
    const lead = this.mistakes.reduce(
      (total, count, i) => total + (2 * advice[i] - 1) * Math.exp(this.decay * (count - fewest)),
      0,
    );
    return Number(lead === 0 ? Math.random() < 0.5 : lead > 0);
  }

  update(advice: number[], outcome: number): void {
    advice.forEach((said, i) => (this.mistakes[i] += said ^ outcome));
  }
}

export const createForecaster = (n: number, epsilon: number): Panel => new Panel(n, epsilon);
