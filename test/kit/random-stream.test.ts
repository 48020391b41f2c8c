import { createCipheriv } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { computeChaChaBlock } from '../../grader/kit/runtime/chacha.ts';
import { RandomStream } from '../../grader/kit/runtime/random-stream.ts';

const open = (address = {}) =>
  new RandomStream({ key: [1, 2, 3, 4], trial: 0, lane: 0, ...address });

test("at 20 rounds the block function agrees with OpenSSL's", () => {
  const [key, nonce] = [Buffer.alloc(32, 'a key'), Buffer.alloc(16, 'nonce')];
  const input = new Uint8Array(Buffer.concat([Buffer.from('expand 32-byte k'), key, nonce]));
  const output = new Int32Array(16);
  computeChaChaBlock(new Int32Array(input.buffer), output, 20);
  expect(Buffer.from(output.buffer)).toEqual(
    createCipheriv('chacha20', key, nonce).update(Buffer.alloc(64)),
  );
});

// Stored reports name trials by their seed, so a change here would break their replays.
test('the output is pinned', () => {
  const rng = open();
  expect(
    [rng.int(1000), rng.int(2 ** 53), rng.float(), rng.bit(), rng.bigint(10n ** 30n)].join(' '),
  ).toBe('785 1468110598236871 0.9718775798805532 0 690690853996760093749056177901');
});

test('key, trial and lane each select another stream', () => {
  const streams = [{}, { key: [1, 2, 3, 5] }, { trial: 1 }, { lane: 1 }];
  expect(new Set(streams.map((address) => open(address).float())).size).toBe(4);
});

// Reducing modulo these without rejection would put half of all draws in the first third.
test.each([
  ['int, 31 bits', 3 * 2 ** 29, (rng, n) => rng.int(n)],
  ['int, 53 bits', 3 * 2 ** 51, (rng, n) => rng.int(n)],
  ['bigint', 3 * 2 ** 100, (rng, n) => Number(rng.bigint(BigInt(n)))],
])('%s is unbiased', (_draw, n, draw) => {
  const rng = open();
  const thirds = [0, 0, 0];
  for (let done = 0; done < 30_000; done++) thirds[Math.floor((3 * draw(rng, n)) / n)]++;
  for (const third of thirds) expect(Math.abs(third - 10_000)).toBeLessThan(400);
});
