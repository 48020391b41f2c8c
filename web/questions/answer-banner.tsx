import type { ReactNode } from 'react';
import { Banner } from '../report/banner.tsx';
import { formatPercent } from '../text/numbers.ts';
import { judgeAnswer } from './judge-answer.ts';

interface Props {
  status: string;
  score: number | null;
}

export function AnswerBanner({ status, score }: Props): ReactNode {
  if (status === 'ERRORED') return <Banner tone="warn" title="This could not be graded" />;
  if (score === null) return <Banner tone="info" title="Handed in, and waiting for review" />;
  const { tone, words } = judgeAnswer(score);
  return <Banner tone={tone} title={words} score={formatPercent(score)} />;
}
