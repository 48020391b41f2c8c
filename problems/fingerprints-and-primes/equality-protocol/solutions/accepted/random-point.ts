// The prime is fixed. The string is a polynomial, and the point is what Alice draws.
import type { Rng } from 'tailbound';

const FIELD = 65521;

function encode(bits: string, point: number): string {
  const value = [...bits].reduceRight((sum, bit) => (sum * point + Number(bit)) % FIELD, 0);
  return (point * 2 ** 16 + value).toString(2);
}

export const alice = (bits: string, rng: Rng): string => encode(bits, rng.int(FIELD));

export const bob = (bits: string, message: string): boolean =>
  message === encode(bits, Math.floor(parseInt(message, 2) / 2 ** 16));
