// Moves one point by a uniform step in each round, leaves reducing it to the boxes, and compares
// the two lists of values at the end.
type Polynomial = (point: ArrayLike<number>) => number;

export function areIdentical(
  n: number,
  p: number,
  f: Polynomial,
  g: Polynomial,
  rounds: number,
): boolean {
  const point = new Int32Array(n);
  const [ofF, ofG]: number[][] = [[], []];
  while (ofF.length < rounds) {
    for (let at = 0; at < n; at++) point[at] -= Math.floor(Math.random() * p);
    ofG.push(g(point));
    ofF.push(f(point));
  }
  return ofF.join() === ofG.join();
}
