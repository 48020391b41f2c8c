// Mistake: at δ = 1 it multiplies 0 by ln 0.
// Caught by: chernoff-below
export function markov(mu: number, t: number): number {
  return Math.min(1, mu / t);
}

export function chebyshev(variance: number, t: number): number {
  return Math.min(1, variance / t ** 2);
}

export function chernoffAbove(mu: number, delta: number): number {
  return Math.exp(mu * (delta - (1 + delta) * Math.log1p(delta)));
}

export function chernoffBelow(mu: number, delta: number): number {
  return Math.exp(mu * (-delta - (1 - delta) * Math.log1p(-delta)));
}
