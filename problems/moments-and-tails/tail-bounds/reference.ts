export function markov(mu: number, t: number): number {
  return Math.min(1, mu / t);
}

export function chebyshev(variance: number, t: number): number {
  return Math.min(1, variance / t ** 2);
}

export function chernoffAbove(mu: number, delta: number): number {
  // Work out the logarithm of the bound, which stays small where the powers overflow.
  return Math.exp(mu * (delta - (1 + delta) * Math.log1p(delta)));
}

export function chernoffBelow(mu: number, delta: number): number {
  // 0⁰ is 1, but 0 · ln 0 would be NaN.
  if (delta === 1) return Math.exp(-mu);
  return Math.exp(mu * (-delta - (1 - delta) * Math.log1p(-delta)));
}
