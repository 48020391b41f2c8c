import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'graphql-ws/client';
import { WebSocket } from 'ws';
import { z } from 'zod';
import { PlatformFault } from '../../grader/faults.ts';
import { progressSchema, reportSchema, type Progress } from '../../grader/report.ts';
import { REPORT_FRAGMENT } from './report-fragment.ts';
import { request } from './request.ts';
import type { Session } from './session.ts';

const POLL_MS = 1000;
const MAX_FAILED_POLLS = 60;

const SUBSCRIPTION = `subscription ($id: ID!) {
  submissionUpdated(id: $id) { progress { stage case casesDone caseCount trials } }
}`;
const updateSchema = z.object({ submissionUpdated: z.object({ progress: progressSchema }) });

const QUERY = `query ($id: ID!) { submission(id: $id) { status fault report { ...WholeReport } } }
${REPORT_FRAGMENT}`;
const submissionSchema = z.object({
  status: z.enum(['QUEUED', 'RUNNING', 'GRADED', 'ERRORED']),
  fault: z.string().nullable(),
  report: reportSchema.nullable(),
});

/** Follows the subscription for as long as it lasts, and then polls, through a restart if need be. */
export async function awaitVerdict(
  session: Session,
  id: string,
  onProgress: (progress: Progress) => void,
): Promise<z.infer<typeof submissionSchema>> {
  await followProgress(session, id, onProgress).catch(() => undefined);
  const dataSchema = z.object({ submission: submissionSchema });
  for (let failures = 0; ; await sleep(POLL_MS)) {
    try {
      const { submission } = await request(session, dataSchema, QUERY, { id });
      if (submission.status === 'GRADED' || submission.status === 'ERRORED') return submission;
      failures = 0;
    } catch (error) {
      if (!(error instanceof PlatformFault)) throw error;
      if (++failures < MAX_FAILED_POLLS) continue;
      throw new PlatformFault(`Submission ${id} is safe and will be graded. ${error.message}`);
    }
  }
}

async function followProgress(
  { url, token }: Session,
  id: string,
  onProgress: (progress: Progress) => void,
): Promise<void> {
  const client = createClient({
    url: `${url.replace(/^http/, 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${token}` },
    connectionAckWaitTimeout: 10_000,
    retryAttempts: 0,
  });
  for await (const { data } of client.iterate({ query: SUBSCRIPTION, variables: { id } })) {
    const update = updateSchema.safeParse(data).data;
    if (update) onProgress(update.submissionUpdated.progress);
  }
}
