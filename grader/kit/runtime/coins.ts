// Every solution gets the same frozen `rng`, so nothing can be stored on it. It draws from the
// stream of whichever party is running.
import type { Rng } from '../rng.ts';
import { RandomStream } from './random-stream.ts';

let running = new RandomStream({ key: [0, 0, 0, 0], trial: 0, lane: 0 });

export function currentCoins(): RandomStream {
  return running;
}

export function switchCoins(stream: RandomStream): void {
  running = stream;
}

export const coins: Rng = Object.freeze({
  int: Object.freeze((n: number) => running.int(n)),
  float: Object.freeze(() => running.float()),
  bit: Object.freeze(() => running.bit()),
  bigint: Object.freeze((n: bigint) => running.bigint(n)),
});
