import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `look` returns something truthy. The deadline only ends a hang. */
export async function waitFor(look) {
  for (const deadline = Date.now() + 150_000; Date.now() < deadline; await sleep(50)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`Waited in vain for ${look}`);
}
