// Mistake: Alice sends her whole string.
// Caught by: short-message
import type { Rng } from 'tailbound';

export const alice = (bits: string, rng: Rng): string => bits;
export const bob = (bits: string, message: string): boolean => bits === message;
