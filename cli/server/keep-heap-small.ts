import { setFlagsFromString } from 'node:v8';

/**
 * Left alone, V8 keeps 100 MB of spare heap, and a larger process is slower to start sandboxes.
 * These flags only stop growth, so they come before the heavy modules load.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=100');
}
