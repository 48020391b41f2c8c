import { subscribe, type ExecutionArgs, type ExecutionResult } from 'graphql';
import type { Context } from '../context.ts';
import { ApiError } from '../errors.ts';
import { MAX_SUBSCRIPTIONS } from '../limits.ts';

type Outcome = AsyncIterable<ExecutionResult> | ExecutionResult;

/** Like `subscribe`, but counts what each person has open, over all their sockets to this process. */
export function createLimitedSubscribe(): (operation: ExecutionArgs) => Promise<Outcome> {
  const open = new Map<string, Set<ExecutionArgs>>();

  return async (operation) => {
    const { viewer } = operation.contextValue as Context;
    // Each field turns a stranger away by itself.
    if (!viewer) return subscribe(operation);
    const own = open.get(viewer.id) ?? new Set();
    if (own.size >= MAX_SUBSCRIPTIONS) {
      const message = `The limit is ${MAX_SUBSCRIPTIONS} open subscriptions. End one, or poll.`;
      return { errors: [new ApiError('RATE_LIMITED', message)] };
    }
    open.set(viewer.id, own.add(operation));
    const release = (): void => {
      if (own.delete(operation) && own.size === 0) open.delete(viewer.id);
    };

    let isStream = false;
    try {
      const outcome = await subscribe(operation);
      if (!(Symbol.asyncIterator in outcome)) return outcome;
      isStream = true;
      return releaseAtEnd(outcome, release);
    } finally {
      if (!isStream) release();
    }
  };
}

/** Not a generator function, which could not be ended while it waits for the next update. */
function releaseAtEnd<T>(
  updates: AsyncGenerator<T, void, void>,
  release: () => void,
): AsyncIterableIterator<T, void> {
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      let step: IteratorResult<T, void> | undefined;
      try {
        step = await updates.next();
        return step;
      } finally {
        if (!step || step.done) release();
      }
    },
    return() {
      release();
      return updates.return();
    },
  };
}
