// Random numbers from ChaCha8. A cryptographic generator matters here: from its own coins a
// solution can learn nothing about the input's stream, another party's flips or another trial.
import type { Rng } from '../rng.ts';
import { computeChaChaBlock } from './chacha.ts';
import { preview } from './preview.ts';

const ROUNDS = 8;
const CHACHA_CONSTANTS = [0x61707865, 0x3320646e, 0x79622d32, 0x6b206574];
const COUNTER = 12;

/** Which stream: a case's key of four words, a trial, and a lane within that trial. */
export interface StreamAddress {
  key: number[];
  trial: number;
  lane: number;
}

export class RandomStream implements Rng {
  draws = 0;
  /** The entropy asked for, whatever rejection sampling consumed. */
  bits = 0;
  readonly #input = new Int32Array(16);
  readonly #block = new Int32Array(16);
  #used = 16;

  constructor({ key, trial, lane }: StreamAddress) {
    for (let word = 0; word < 4; word++) {
      this.#input[word] = CHACHA_CONSTANTS[word];
      this.#input[4 + word] = this.#input[8 + word] = key[word];
    }
    this.#input[14] = trial;
    this.#input[15] = lane;
  }

  int(n: number): number {
    if (!Number.isInteger(n) || n < 1 || n > 2 ** 53) {
      const fix = typeof n === 'bigint' ? ' For a bigint, use rng.bigint.' : '';
      throw new RangeError(`rng.int needs an integer from 1 to 2^53, but got ${preview(n)}.${fix}`);
    }
    // Both loops reject the last, incomplete run of n values, which would favour small results.
    if (n < 2 ** 31) {
      this.#count(32 - Math.clz32(n - 1));
      for (;;) {
        const drawn = this.#word() >>> 1;
        const value = drawn % n;
        if (drawn - value <= 2 ** 31 - n) return value;
      }
    }
    this.#count(Math.ceil(Math.log2(n)));
    for (;;) {
      const drawn = this.#integer53();
      const value = drawn % n;
      if (drawn - value <= 2 ** 53 - n) return value;
    }
  }

  float(): number {
    this.#count(53);
    return this.#integer53() / 2 ** 53;
  }

  bit(): 0 | 1 {
    this.#count(1);
    return (this.#word() & 1) as 0 | 1;
  }

  bigint(n: bigint): bigint {
    if (typeof n !== 'bigint' || n < 1n) {
      throw new RangeError(`rng.bigint needs a bigint of at least 1n, but got ${preview(n)}.`);
    }
    const bits = n === 1n ? 0 : (n - 1n).toString(2).length;
    this.#count(bits);
    for (;;) {
      let drawn = 0n;
      for (let filled = 0; filled < bits; filled += 32) {
        drawn = (drawn << 32n) | BigInt(this.#word() >>> 0);
      }
      const value = BigInt.asUintN(bits, drawn);
      if (value < n) return value;
    }
  }

  #count(bits: number): void {
    this.draws++;
    this.bits += bits;
  }

  #integer53(): number {
    return (this.#word() >>> 11) * 2 ** 32 + (this.#word() >>> 0);
  }

  #word(): number {
    if (this.#used === 16) {
      computeChaChaBlock(this.#input, this.#block, ROUNDS);
      this.#input[COUNTER]++;
      this.#used = 0;
    }
    return this.#block[this.#used++];
  }
}
