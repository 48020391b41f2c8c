// Everything follows from Markov's inequality, as in the proofs. The best exponent is searched for.
export const markov = (mu: number, t: number): number => (mu >= t ? 1 : mu / t);

export const chebyshev = (variance: number, t: number): number => markov(variance, t * t);

/** The least value of a convex function on [0, 50]. */
function minimize(f: (s: number) => number): number {
  let [low, high] = [0, 50];
  for (let round = 0; round < 100; round++) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return f(low);
}

export const chernoffAbove = (mu: number, delta: number): number =>
  Math.exp(mu * minimize((s) => Math.expm1(s) - s * (1 + delta)));

export const chernoffBelow = (mu: number, delta: number): number =>
  Math.exp(mu * minimize((s) => Math.expm1(-s) + s * (1 - delta)));
