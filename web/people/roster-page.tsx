import { useState, type ReactNode } from 'react';
import { change } from '../api/change.ts';
import { graphql, type ResultOf, type VariablesOf } from '../api/graphql.ts';
import { readBase64 } from '../files/read-base64.ts';
import { useCourse } from '../shell/course.ts';
import { Card } from '../ui/card.tsx';
import { Choice } from '../ui/choice.tsx';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';
import { Form } from '../ui/form.tsx';
import { Page } from '../ui/page.tsx';
import { RosterPreview } from './roster-preview.tsx';

const importRoster = graphql(`
  mutation ImportRoster($input: ImportRosterInput!) {
    importRoster(input: $input) {
      applied
      layout
      unchangedCount
      errors {
        line
        message
      }
      added {
        ...Entry
      }
      changed {
        ...Entry
      }
      missing {
        ...Entry
      }
      staff {
        ...Entry
      }
    }
  }
  fragment Entry on RosterEntry {
    name
    email
    section
    externalId
    changes {
      field
      before
      after
    }
  }
`);

export type RosterImport = ResultOf<typeof importRoster>['importRoster'];
type Input = VariablesOf<typeof importRoster>['input'];

const MAX_BYTES = 2 * 2 ** 20;
const COLUMNS = {
  email: 'Email or login',
  name: 'Full name',
  firstName: 'First name',
  lastName: 'Last name',
  externalId: 'Student ID',
  section: 'Section',
};

export default function RosterPage(): ReactNode {
  const course = useCourse().slug;
  const [shown, show] = useState<{ input: Input; result: RosterImport } | null>(null);
  async function send(input: Input, dryRun: boolean): Promise<void> {
    show({ input, result: (await change(importRoster, { ...input, dryRun })).importRoster });
  }
  async function preview(fields: Fields): Promise<void> {
    const [file] = fields.files('file');
    if (file.size > MAX_BYTES) {
      throw new Error(`${file.name} is larger than 2 MiB. Export only the roster’s columns.`);
    }
    const columns = Object.fromEntries(
      Object.keys(COLUMNS).map((name) => [name, fields.optionalText(name)]),
    );
    const input = {
      course,
      fileBase64: await readBase64(file),
      columns,
      emailDomain: fields.optionalText('emailDomain'),
      dropMissing: fields.isChecked('dropMissing'),
    };
    await send(input, true);
  }
  return (
    <Page title="Import a roster" lead="You see what would change before anything does.">
      {/* A preview holds only for the choices that it was made with. */}
      <div onChange={() => show(null)}>
        <Card title="File">
          <Form submit="Preview" onSubmit={preview}>
            <div className="fields">
              <Field
                label="Roster file"
                name="file"
                type="file"
                hint="CSV, other delimited text, or .xlsx."
                required
              />
              <Field
                label="Email domain"
                name="emailDomain"
                hint="Only if the file has logins instead of addresses."
              />
            </div>
            <Choice name="dropMissing">Drop the students who are not in the file</Choice>
            <details>
              <summary>Name the columns, if they are not recognized</summary>
              <div className="stack">
                <div className="fields">
                  {Object.entries(COLUMNS).map(([name, label]) => (
                    <Field key={name} label={label} name={name} placeholder="Header or number" />
                  ))}
                </div>
              </div>
            </details>
          </Form>
        </Card>
      </div>
      {shown && (
        <RosterPreview
          result={shown.result}
          dropsMissing={!!shown.input.dropMissing}
          apply={() => send(shown.input, false)}
        />
      )}
    </Page>
  );
}
