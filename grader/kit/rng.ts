/** The coins of a solution. `Math.random()` draws from the same stream. */
export interface Rng {
  /** Uniform in 0..n-1, for any integer n from 1 to 2^53. */
  int(n: number): number;
  /** Uniform in [0, 1). */
  float(): number;
  /** A fair coin. */
  bit(): 0 | 1;
  /** Uniform in 0..n-1. */
  bigint(n: bigint): bigint;
}
