// Mistake: the prime is fixed.
// Caught by: rejects-unequal
import type { Rng } from 'tailbound';

function fingerprint(bits: string, prime: number): number {
  let remainder = 0;
  for (const bit of bits) remainder = (2 * remainder + Number(bit)) % prime;
  return remainder;
}

export function alice(bits: string, rng: Rng): string {
  const prime = 15485863;
  // Both numbers get the same width, so Bob can split the message in the middle.
  const first = prime.toString(2);
  return first + fingerprint(bits, prime).toString(2).padStart(first.length, '0');
}

export function bob(bits: string, message: string): boolean {
  const prime = parseInt(message.slice(0, message.length / 2), 2);
  return fingerprint(bits, prime) === parseInt(message.slice(message.length / 2), 2);
}
