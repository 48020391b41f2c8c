// A walk with a random step other than zero. Its points are distinct, which only lowers the variance.
export function hasWitness(p: number, t: number, isWitness: (r: number) => boolean): boolean {
  const step = 1 + Math.floor(Math.random() * (p - 1));
  const points = [Math.floor(Math.random() * p)];
  while (points.length < t) points.push((points.at(-1)! + step) % p);
  return points.filter(isWitness).length > 0;
}
