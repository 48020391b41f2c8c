import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { verificationSchema, verifyProgressSchema } from '../../grader/verify/verification.ts';
import { toPrintable } from './printable.ts';
import { request } from './request.ts';
import { retry } from './retry.ts';
import type { Session } from './session.ts';

const POLL_MS = 400;
const MAX_FAILED_POLLS = 60;

const QUERY = `query ($id: ID!) {
  validation(id: $id) {
    status fault progress { step stepsDone stepCount }
    result {
      slug version defects { file line message } warnings { file line message }
      runs { file seed verdict failedChecks borderline trials cpuMs }
      calibration {
        trials cpuMs cpuLimitMs memoryLimitMib
        checks {
          name kind curve { claim exact points { trueValue passChance } }
          claims {
            case part relation bound tolerance referenceEstimate margin expectedTrials trialCap
          }
        }
      }
    }
  }
}`;

const validationSchema = z.object({
  status: z.enum(['QUEUED', 'RUNNING', 'PASSED', 'FAILED', 'ERRORED']),
  fault: z.string().nullable(),
  progress: verifyProgressSchema.nullable(),
  result: verificationSchema.nullable(),
});

/** On a terminal it shows the progress, in one line that rewrites itself. */
export async function awaitValidation(
  session: Session,
  id: string,
): Promise<z.infer<typeof validationSchema>> {
  const dataSchema = z.object({ validation: validationSchema });
  try {
    for (; ; await sleep(POLL_MS)) {
      const { validation } = await retry(MAX_FAILED_POLLS, () =>
        request(session, dataSchema, QUERY, { id }),
      );
      const { status, progress } = validation;
      if (status !== 'QUEUED' && status !== 'RUNNING') return validation;
      if (progress)
        show(`Validating ${progress.stepsDone + 1}/${progress.stepCount}: ${progress.step}`);
      else show(status === 'QUEUED' ? 'Waiting for a worker' : 'Validating');
    }
  } finally {
    show('');
  }
}

function show(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.write(`\r\x1b[K${toPrintable(text).slice(0, (stderr.columns || 80) - 1)}`);
}
