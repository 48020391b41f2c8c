import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { OverrideScore } from '../review/override-score.tsx';
import type { ItemGrade } from '../sets/grades.ts';
import { formatPoints } from '../text/numbers.ts';
import { InfoDialog } from '../ui/info-dialog.tsx';
import { Table } from '../ui/table.tsx';

interface Props {
  name: string;
  email: string;
  set: { title: string; items: ItemGrade[] };
  onClose(): void;
}

export function GradeDetails({ name, email, set, onClose }: Props): ReactNode {
  return (
    <InfoDialog title={`${name}: ${set.title}`} onClose={onClose}>
      <Table
        label="Items"
        rows={set.items}
        columns={[
          {
            title: 'Item',
            cell: ({ title, counted, explanation, override }) => (
              <>
                {counted ? <Link href={`/review/${counted.id}`}>{title}</Link> : title}
                <small>
                  {explanation} {override?.reason}
                </small>
              </>
            ),
          },
          {
            title: 'Points',
            kind: 'number',
            cell: ({ points, maxPoints }) => `${formatPoints(points)} / ${formatPoints(maxPoints)}`,
          },
          {
            title: 'Actions',
            kind: 'actions',
            cell: (grade) => <OverrideScore email={email} grade={grade} />,
          },
        ]}
      />
    </InfoDialog>
  );
}
