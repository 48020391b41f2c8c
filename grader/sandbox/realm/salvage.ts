// When a request runs out of time it is interrupted, and what it had finished is still of use: the
// trials before the slow one, or the logs of an endless loop.
import type { Reply, Request } from '../protocol.ts';

let soFar: Reply<Request['type']> | null = null;

/** `reply` is filled in as the work goes on. */
export function keepForSalvage(reply: typeof soFar): void {
  soFar = reply;
}

export function salvage(): string {
  return JSON.stringify(soFar);
}
