import type { Rng } from 'tailbound';

export function drawHash(p: number, k: number, rng: Rng): (key: number) => number {
  // Draw the coefficients here, once. rng.int(p) is uniform in 0..p-1.
  // Horner's rule needs no powers: a + b·x + c·x² = a + x·(b + x·c).
  return (key) => 0;
}
