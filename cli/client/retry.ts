import { setTimeout as sleep } from 'node:timers/promises';
import { PlatformFault } from '../../grader/faults.ts';

const PAUSE_MS = 1000;

/** About a minute, which is enough for a server to restart. */
export const TRIES_THROUGH_RESTART = 60;

/** Repeats a request that is safe to repeat while the server fails or is out of reach. */
export async function retry<Result>(tries: number, send: () => Promise<Result>): Promise<Result> {
  for (let tried = 1; ; tried++) {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof PlatformFault) || tried >= tries) throw error;
      await sleep(PAUSE_MS);
    }
  }
}
