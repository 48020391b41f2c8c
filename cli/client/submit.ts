import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { PlatformFault } from '../../grader/faults.ts';
import { formatCommand } from '../format-command.ts';
import { readSourceFile } from '../source-file.ts';
import { startProgress } from '../text/progress.ts';
import { formatReport } from '../text/report.ts';
import { awaitVerdict } from './await-verdict.ts';
import { toPrintable } from './printable.ts';
import { request } from './request.ts';
import { retry } from './retry.ts';
import { openSession } from './session.ts';

/** The idempotency key makes it safe to send again when an answer is lost. */
const SUBMIT_TRIES = 5;

const SUBMIT = 'mutation ($input: SubmitInput!) { submit(input: $input) { id } }';
const submitSchema = z.object({ submit: z.object({ id: z.guid() }) });

export interface SubmitOptions {
  course?: string;
  practice?: boolean;
  json?: boolean;
}

export async function submit(slug: string, file: string, options: SubmitOptions): Promise<void> {
  const source = await readSourceFile(file);
  const session = await openSession(options.course);
  const input = {
    course: session.course,
    problem: slug,
    source,
    practice: options.practice,
    idempotencyKey: randomUUID(),
  };
  const { id } = (
    await retry(SUBMIT_TRIES, () => request(session, submitSchema, SUBMIT, { input }))
  ).submit;
  if (!options.json) console.error(`Submitted as ${id}. It is graded even if you stop waiting.`);

  const progress = startProgress();
  const { status, fault, report } = await awaitVerdict(session, id, (news) =>
    progress.update(news),
  ).finally(() => progress.stop());

  if (options.json) console.log(JSON.stringify({ id, status, ...report }, null, 2));
  if (!report) {
    const advice = toPrintable(fault ?? "Tell your course's staff.");
    throw new PlatformFault(
      `Submission ${id} was not graded, through no fault of yours. ${advice}`,
    );
  }
  const replayCommand = (trial: string): string =>
    formatCommand('replay', slug, file, '--trial', trial);
  if (!options.json) console.log(formatReport(report, replayCommand));
  process.exitCode = report.verdict === 'PASS' ? 0 : 1;
}
