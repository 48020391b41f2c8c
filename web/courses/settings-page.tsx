import type { ReactNode } from 'react';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { useRead } from '../api/use-read.ts';
import { useCourse } from '../shell/course.ts';
import { Card } from '../ui/card.tsx';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';
import { Form } from '../ui/form.tsx';
import { Page } from '../ui/page.tsx';
import { Sections } from './sections.tsx';
import { TimeZoneField } from './time-zone-field.tsx';

const settingsQuery = graphql(`
  query Settings($course: String!) {
    course(slug: $course) {
      title
      timeZone
      graceDays
      sections
    }
  }
`);

const updateCourse = graphql(`
  mutation UpdateCourse($input: UpdateCourseInput!) {
    updateCourse(input: $input) {
      id
    }
  }
`);

export default function SettingsPage(): ReactNode {
  const course = useCourse().slug;
  const { title, timeZone, graceDays, sections } = useRead(settingsQuery, { course }).course;
  const save = (fields: Fields): Promise<unknown> =>
    change(updateCourse, {
      course,
      title: fields.text('title'),
      timeZone: fields.text('timeZone'),
      graceDays: fields.optionalNumber('graceDays'),
    });
  return (
    <Page title="Settings">
      <Card title="Course">
        <Form submit="Save" onSubmit={save} done="Saved.">
          <div className="fields">
            <Field label="Title" name="title" defaultValue={title} required />
            <TimeZoneField zone={timeZone} />
            <Field
              label="Grace days"
              name="graceDays"
              type="number"
              min={0}
              defaultValue={graceDays}
              hint="Free late days for each student."
              required
            />
          </div>
        </Form>
      </Card>
      <Sections sections={sections} />
    </Page>
  );
}
