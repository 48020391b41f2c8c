import type { Grader } from '../grader/index.ts';
import type { Platform } from '../platform/index.ts';

export interface JobContext extends Platform {
  grader: Grader;
  /** The installation's secret, from which every seed is derived. */
  seedSecret: string;
  /** Aborted when the worker has to stop. */
  signal: AbortSignal;
}

/** The columns that every table of jobs has. */
export interface JobRow {
  id: string;
  starts: number;
}

export interface JobUpdate {
  status: 'QUEUED' | 'RUNNING' | 'ERRORED';
  starts?: { increment: number };
  fault?: string;
  finishedAt?: Date;
}

/** One kind of job, kept in one table. */
export interface JobHandler {
  /** The ids of all rows that are not finished, oldest first. */
  listUnfinished(platform: Platform): Promise<{ id: string }[]>;
  /** Updates the row unless it is finished, and returns it if it did. */
  updateUnfinished(platform: Platform, id: string, data: JobUpdate): Promise<JobRow[]>;
  /** Does the work and stores its result, unless the row has been finished meanwhile. */
  perform(context: JobContext, id: string): Promise<void>;
}

/** The filter for rows that still await a result. Every write uses it, so the first result stays. */
export const unfinished = { status: { in: ['QUEUED' as const, 'RUNNING' as const] } };
