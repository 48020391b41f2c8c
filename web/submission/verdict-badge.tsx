import type { ReactNode } from 'react';
import { judgeAnswer } from '../questions/judge-answer.ts';
import type { Verdict } from '../report/report.ts';
import { formatConstant } from '../text/constants.ts';
import { Badge } from '../ui/badge.tsx';
import type { Submission } from './use-submission.ts';

interface Props {
  status: Submission['status'];
  verdict: Verdict | null;
  score: number | null;
  problem: { kind: 'CODE' | 'QUESTION' };
}

export function VerdictBadge({ status, verdict, score, problem }: Props): ReactNode {
  if (problem.kind === 'QUESTION' && score !== null) {
    const { tone, words } = judgeAnswer(score);
    return <Badge tone={tone}>{words}</Badge>;
  }
  if (verdict)
    return <Badge tone={verdict === 'PASS' ? 'good' : 'bad'}>{formatConstant(verdict)}</Badge>;
  if (status === 'ERRORED') return <Badge tone="warn">Not graded</Badge>;
  return (
    <Badge tone={status === 'AWAITING_REVIEW' ? 'info' : 'wait'}>{formatConstant(status)}</Badge>
  );
}
