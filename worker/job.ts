import type { Grader } from '../grader/index.ts';
import type { Platform } from '../platform/index.ts';
import type { RecentReports } from './recent-reports.ts';

export interface JobContext extends Platform {
  grader: Grader;
  recentReports: RecentReports;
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

/** One kind of job, kept in one table. Only unfinished rows are written, so the first result stays. */
export interface JobHandler {
  /** The ids of all rows that are not finished, oldest first. */
  listUnfinished(platform: Platform): Promise<{ id: string }[]>;
  /** Updates the row unless it is finished, and returns it if it did. */
  updateUnfinished(platform: Platform, id: string, data: JobUpdate): Promise<JobRow[]>;
  /** Does the work and stores its result, unless the row has been finished meanwhile. */
  perform(context: JobContext, id: string): Promise<void>;
}
