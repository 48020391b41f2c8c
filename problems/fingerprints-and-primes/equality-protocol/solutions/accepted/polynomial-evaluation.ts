// Reads the bits as the coefficients of a polynomial and sends its value at a random point modulo 65521.
import type { Rng } from 'tailbound';

const PRIME = 65521;
const WIDTH = 16;

function evaluate(bits: string, point: number): number {
  let value = 0;
  for (let i = 0; i < bits.length; i++) value = (value * point + (bits[i] === '1' ? 1 : 0)) % PRIME;
  return value;
}

export function alice(bits: string, rng: Rng): string {
  const point = rng.int(PRIME);
  return [point, evaluate(bits, point)].map((x) => x.toString(2).padStart(WIDTH, '0')).join('');
}

export function bob(bits: string, message: string): boolean {
  const point = parseInt(message.slice(0, WIDTH), 2);
  return evaluate(bits, point) === parseInt(message.slice(WIDTH), 2);
}
