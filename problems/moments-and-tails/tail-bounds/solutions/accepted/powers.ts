// Powers instead of logarithms, arranged so that none of them overflows.
export const markov = (mu: number, t: number): number => Math.min(mu, t) / t;

export const chebyshev = (variance: number, t: number): number =>
  Math.min(1, (Math.sqrt(variance) / t) ** 2);

export const chernoffAbove = (mu: number, delta: number): number =>
  (Math.E ** (delta / (1 + delta)) / (1 + delta)) ** ((1 + delta) * mu);

export const chernoffBelow = (mu: number, delta: number): number =>
  (Math.E ** -delta / (1 - delta) ** (1 - delta)) ** mu;
