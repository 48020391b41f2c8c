import type { ReactNode } from 'react';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { useCourse } from '../shell/course.ts';
import { ActionButton } from '../ui/action-button.tsx';
import { Card } from '../ui/card.tsx';
import { DialogForm } from '../ui/dialog-form.tsx';
import { Empty } from '../ui/empty.tsx';
import { Field } from '../ui/field.tsx';
import { Table } from '../ui/table.tsx';

const createSection = graphql(`
  mutation CreateSection($input: CreateSectionInput!) {
    createSection(input: $input) {
      id
    }
  }
`);

const deleteSection = graphql(`
  mutation DeleteSection($input: DeleteSectionInput!) {
    deleteSection(input: $input) {
      id
    }
  }
`);

export function Sections({ sections }: { sections: string[] }): ReactNode {
  const course = useCourse().slug;
  const create = (
    <DialogForm
      label="New section"
      submit="Create"
      onSubmit={(fields) => change(createSection, { course, name: fields.text('name') })}
    >
      <Field label="Name" name="name" required />
    </DialogForm>
  );
  return (
    <Card title="Sections" actions={create}>
      {sections.length === 0 ? (
        <Empty title="No sections">Importing a roster creates those that it names.</Empty>
      ) : (
        <Table
          label="Section names"
          rows={sections}
          getKey={(name) => name}
          columns={[
            { title: 'Name', cell: (name) => name },
            {
              title: 'Actions',
              kind: 'actions',
              cell: (name) => (
                <ActionButton action={() => change(deleteSection, { course, name })}>
                  Delete
                </ActionButton>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}
