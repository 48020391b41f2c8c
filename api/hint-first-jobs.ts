import type { JobKind, JobQueue } from '../platform/queue.ts';

const FIRST_JOBS = 500;

/** The sweeper enqueues the rest, so that a request for many jobs is answered at once. */
export async function hintFirstJobs(
  queue: JobQueue,
  kind: JobKind,
  ids: string[],
  backlog?: number,
): Promise<void> {
  if (ids.length > 0) await queue.hint(kind, ids.slice(0, FIRST_JOBS), backlog);
}
