import type { Rng } from 'tailbound';

export function alice(bits: string, rng: Rng): string {
  // x.toString(2).padStart(width, '0') writes a number in a fixed width.
  return '';
}

export function bob(bits: string, message: string): boolean {
  // Bob runs in another copy of this file: only the message reaches him.
  return false;
}
