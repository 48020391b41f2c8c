import type { ReactNode } from 'react';
import type { Verdict } from '../report/report.ts';
import { formatConstant } from '../text/constants.ts';
import { Badge } from '../ui/badge.tsx';
import type { Submission } from './use-submission.ts';

interface Props {
  status: Submission['status'];
  verdict: Verdict | null;
}

export function VerdictBadge({ status, verdict }: Props): ReactNode {
  if (verdict)
    return <Badge tone={verdict === 'PASS' ? 'good' : 'bad'}>{formatConstant(verdict)}</Badge>;
  if (status === 'ERRORED') return <Badge tone="warn">Not graded</Badge>;
  return <Badge tone="wait">{formatConstant(status)}</Badge>;
}
