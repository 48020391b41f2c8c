import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ActionButton } from '../ui/action-button.tsx';
import { Card } from '../ui/card.tsx';
import { Figures } from '../ui/figures.tsx';
import { Notice } from '../ui/notice.tsx';
import { Person } from '../ui/person.tsx';
import { Table } from '../ui/table.tsx';
import type { RosterImport } from './roster-page.tsx';

interface Props {
  result: RosterImport;
  dropsMissing: boolean;
  apply(): Promise<void>;
}

export function RosterPreview({ result, dropsMissing, apply }: Props): ReactNode {
  const { applied, layout, added, changed, missing, staff, errors, unchangedCount } = result;
  const rows = [
    ...missing.map((entry) => ({
      ...entry,
      effect: dropsMissing ? 'Not in the file: dropped' : 'Not in the file: stays',
    })),
    ...changed.map((entry) => ({
      ...entry,
      effect: entry.changes
        .map(({ field, before, after }) => `${field}: ${before ?? 'none'} → ${after ?? 'none'}`)
        .join(', '),
    })),
    ...staff.map((entry) => ({ ...entry, effect: 'On the staff: left alone' })),
    ...added.map((entry) => ({ ...entry, effect: 'Added' })),
  ];
  const canApply = !applied && errors.length === 0;
  return (
    <Card
      title={applied ? 'Result' : 'Preview'}
      actions={
        canApply && (
          <ActionButton className="primary" action={apply}>
            Import
          </ActionButton>
        )
      }
    >
      {applied && (
        <Notice tone="good">
          Imported. New people need their links, which you can export under{' '}
          <Link href="/people">People</Link>.
        </Notice>
      )}
      {errors.length > 0 && (
        <Notice tone="bad">
          <strong>Mend these rows first. Nothing has changed.</strong>
          {errors.map(({ line, message }) => `\nLine ${line}: ${message}`)}
        </Notice>
      )}
      <Figures
        figures={{
          Added: added.length,
          Changed: changed.length,
          'Not in the file': missing.length,
          Unchanged: unchangedCount,
        }}
      />
      <small>Read as: {layout}</small>
      {rows.length > 0 && (
        <Table
          label="People in the import"
          rows={rows}
          columns={[
            { title: 'Name', cell: ({ name, email }) => <Person name={name} email={email} /> },
            { title: 'Section', cell: ({ section }) => section },
            { title: 'Student ID', cell: ({ externalId }) => externalId },
            { title: 'Effect', cell: ({ effect }) => effect },
          ]}
        />
      )}
    </Card>
  );
}
