import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { formatPoints } from '../text/numbers.ts';
import { Deadline } from './deadline.tsx';
import { describeAttempts } from './describe-attempts.ts';
import type { PlacedItem } from './use-item.ts';

export function ItemLead({ placed: { set, item } }: { placed: PlacedItem }): ReactNode {
  return (
    <>
      <Link href="/">{set.title}</Link> · <Deadline set={set} /> · {describeAttempts(item)} ·{' '}
      {item.points === null ? 'Worth' : `${formatPoints(item.points)} /`}{' '}
      {formatPoints(item.maxPoints)} points
    </>
  );
}
