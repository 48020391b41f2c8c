// A class that keeps the logarithms of the weights in a typed array.
class LogWeights {
  private readonly logs: Float64Array;
  private readonly epsilon: number;

  constructor(n: number, epsilon: number) {
    this.logs = new Float64Array(n);
    this.epsilon = epsilon;
  }

  distribution(): Float64Array {
    const top = Math.max(...this.logs);
    const logTotal = top + Math.log(this.logs.reduce((sum, log) => sum + Math.exp(log - top), 0));
    return this.logs.map((log) => Math.exp(log - logTotal));
  }

  update(costs: number[]): void {
    costs.forEach((cost, i) => (this.logs[i] += Math.log1p(-this.epsilon * cost)));
  }
}

export const createLearner = (n: number, epsilon: number): LogWeights => new LogWeights(n, epsilon);
