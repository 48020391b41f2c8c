import { setFlagsFromString } from 'node:v8';

/**
 * Left alone, V8 keeps 100 MB of spare heap, and a larger process is slower to start sandboxes.
 * The heap is slow to shrink, so this comes before the heavy modules load.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--optimize-for-size');
}
