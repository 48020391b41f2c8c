import type { JobKind } from '../../platform/queue.ts';
import type { JobHandler } from '../job.ts';
import { gradeJob } from './grade.ts';
import { regradeJob } from './regrade.ts';
import { replayJob } from './replay.ts';
import { similarityJob } from './similarity.ts';
import { validationJob } from './validation.ts';

export const handlers: Record<JobKind, JobHandler> = {
  grade: gradeJob,
  replay: replayJob,
  regrade: regradeJob,
  similarity: similarityJob,
  validation: validationJob,
};
