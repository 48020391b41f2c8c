import { setImmediate as yieldToEventLoop } from 'node:timers/promises';

const SLICE_MS = 20;

export type Pause = () => Promise<void>;

/** A worker renews its queue locks from timers, so long work has to let them fire. */
export function createPause(): Pause {
  let resumedAt = -Infinity;
  return async () => {
    if (performance.now() - resumedAt < SLICE_MS) return;
    await yieldToEventLoop();
    resumedAt = performance.now();
  };
}
