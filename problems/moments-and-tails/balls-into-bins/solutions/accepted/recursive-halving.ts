// Splits the balls binomially between the two halves of the bins, and recurses on each half.
import type { Rng } from 'tailbound';

export function throwBalls(m: number, n: number, rng: Rng): number[] {
  const loads: number[] = [];
  const spread = (balls: number, bins: number): void => {
    if (bins === 1) {
      loads.push(balls);
      return;
    }
    const leftBins = bins >> 1;
    let leftBalls = 0;
    for (let ball = 0; ball < balls; ball++) if (rng.float() * bins < leftBins) leftBalls++;
    spread(leftBalls, leftBins);
    spread(balls - leftBalls, bins - leftBins);
  };
  spread(m, n);
  return loads;
}
