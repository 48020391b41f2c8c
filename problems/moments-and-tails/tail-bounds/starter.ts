/** A bound on Pr[X ≥ t]. */
export function markov(mu: number, t: number): number {
  return 1;
}

/** A bound on Pr[|X − μ| ≥ t]. */
export function chebyshev(variance: number, t: number): number {
  return 1;
}

/** A bound on Pr[X ≥ (1 + δ)μ]. */
export function chernoffAbove(mu: number, delta: number): number {
  // Math.exp and Math.log are to base e. Mind how large the parts of the formula get.
  return 1;
}

/** A bound on Pr[X ≤ (1 − δ)μ]. */
export function chernoffBelow(mu: number, delta: number): number {
  return 1;
}
