import { reportSchema } from '../../grader/index.ts';
import { permits } from '../access/permits.ts';
import { builder } from '../builder.ts';
import { VerdictType } from '../reports/enums.ts';
import { ReportType } from '../reports/report.ts';

export const SubmissionStatusType = builder.enumType('SubmissionStatus', {
  description: 'How far grading has come.',
  values: {
    QUEUED: { description: 'It waits for a worker.' },
    RUNNING: { description: 'A worker is grading it.' },
    GRADED: { description: 'It has a verdict.' },
    ERRORED: { description: 'The problem or the platform failed, through no fault of the author.' },
    AWAITING_REVIEW: { description: 'Only for a written answer: it waits for staff to grade it.' },
  },
});

// Each field selects its own columns, so that a list does not load every source and report.
export const SubmissionType = builder.prismaObject('Submission', {
  description: 'One file handed in for a problem, or one answer to a question.',
  select: { id: true },
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The identifier.' }),
    problem: t.relation('problem', { description: 'What it solves.' }),
    author: t.relation('author', { description: 'Who handed it in.' }),
    source: t.exposeString('source', { description: 'The code, or the answer.' }),
    practice: t.exposeBoolean('practice', { description: 'Whether it is a practice run.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it arrived.' }),
    status: t.field({
      description: 'How far grading has come.',
      type: SubmissionStatusType,
      select: { currentRun: { select: { status: true } } },
      resolve: ({ currentRun }) => currentRun?.status ?? 'QUEUED',
    }),
    verdict: t.field({
      description: 'How it fared, once the status is GRADED.',
      type: VerdictType,
      nullable: true,
      select: { currentRun: { select: { verdict: true } } },
      resolve: ({ currentRun }) => currentRun?.verdict,
    }),
    score: t.float({
      description: 'From 0 to 1, once the status is GRADED.',
      nullable: true,
      select: { currentRun: { select: { score: true } } },
      resolve: ({ currentRun }) => currentRun?.score,
    }),
    report: t.field({
      description: 'The evidence for the verdict, once code is GRADED. Null for an answer.',
      type: ReportType,
      nullable: true,
      select: { currentRun: { select: { report: true } } },
      resolve: ({ currentRun }) => reportSchema.nullish().parse(currentRun?.report),
    }),
    fault: t.string({
      description: "Why the status is ERRORED. Null for students: it may quote the problem's code.",
      nullable: true,
      select: { courseId: true, currentRun: { select: { fault: true } } },
      resolve: ({ courseId, currentRun }, _args, { viewer }) =>
        permits(viewer, 'readFault', { courseId }) ? currentRun?.fault : null,
    }),
  }),
});
