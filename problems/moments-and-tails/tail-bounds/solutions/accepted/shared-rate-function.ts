// Computes both Chernoff bounds in log space from one rate function, with a series near zero.

/** (1 + x) ln(1 + x) - x, for x at least -1. */
function rate(x: number): number {
  if (x === -1) return 1;
  if (Math.abs(x) < 1e-4) return x * x * (1 / 2 - x / 6 + (x * x) / 12);
  return (1 + x) * Math.log1p(x) - x;
}

export function markov(mu: number, t: number): number {
  return mu >= t ? 1 : mu / t;
}

export function chebyshev(variance: number, t: number): number {
  return markov(variance, t * t);
}

export function chernoffAbove(mu: number, delta: number): number {
  return Math.exp(-mu * rate(delta));
}

export function chernoffBelow(mu: number, delta: number): number {
  return Math.exp(-mu * rate(-delta));
}
