import type { JobKind } from '../../platform/queue.ts';
import type { JobHandler } from '../job.ts';
import { gradeJob } from './grade.ts';
import { replayJob } from './replay.ts';

export const handlers: Record<JobKind, JobHandler> = { grade: gradeJob, replay: replayJob };
