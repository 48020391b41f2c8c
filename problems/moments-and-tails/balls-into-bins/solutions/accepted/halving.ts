// Split the bins in two, send each ball left or right, and recurse.
export function throwBalls(m: number, n: number): number[] {
  if (n === 1) return [m];
  const half = n >> 1;
  let left = 0;
  for (let ball = 0; ball < m; ball++) if (Math.random() < half / n) left++;
  return throwBalls(left, half).concat(throwBalls(m - left, n - half));
}
