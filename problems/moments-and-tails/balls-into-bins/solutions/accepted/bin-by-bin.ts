// Each bin in turn takes its share of the balls that are left, a binomial number.
import type { Rng } from 'tailbound';

export function throwBalls(m: number, n: number, rng: Rng): number[] {
  let left = m;
  return Array.from({ length: n }, (_, bin) => {
    // The gaps between the balls that it takes are geometric.
    const gap = (): number =>
      1 + Math.floor(Math.log(1 - rng.float()) / Math.log1p(-1 / (n - bin)));
    let load = 0;
    for (let ball = gap(); ball <= left; ball += gap()) load++;
    left -= load;
    return load;
  });
}
