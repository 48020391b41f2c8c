import type { ReactNode } from 'react';
import { graphql } from '../api/graphql.ts';
import { request } from '../api/request.ts';
import { download } from '../files/download.ts';
import { useCourse } from '../shell/course.ts';
import { DialogForm } from '../ui/dialog-form.tsx';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';

const csvQuery = graphql(`
  query GradebookCsv($course: String!, $layout: GradebookLayout!, $section: String) {
    course(slug: $course) {
      gradebookCsv(layout: $layout, section: $section)
    }
  }
`);

const LAYOUTS = { PLAIN: 'A spreadsheet', CANVAS: 'Canvas', MOODLE: 'Moodle' };

export function ExportGradebook({ section }: { section: string | null }): ReactNode {
  const course = useCourse().slug;
  async function save(fields: Fields): Promise<void> {
    const layout = fields.text('layout') as keyof typeof LAYOUTS;
    const { gradebookCsv } = (await request(csvQuery, { course, layout, section })).course;
    download(`${course}-grades-${layout.toLowerCase()}.csv`, gradebookCsv);
  }
  return (
    <DialogForm label="Export" title="Export the gradebook" submit="Download" onSubmit={save}>
      <Field
        as="select"
        label="For"
        name="layout"
        hint={`Released sets, and enrolled students of ${section ?? 'all sections'}.`}
      >
        {Object.entries(LAYOUTS).map(([layout, name]) => (
          <option key={layout} value={layout}>
            {name}
          </option>
        ))}
      </Field>
    </DialogForm>
  );
}
