import type { ReactNode } from 'react';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { useCourse } from '../shell/course.ts';
import { DialogForm } from '../ui/dialog-form.tsx';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';

const grantExtension = graphql(`
  mutation GrantExtension($input: GrantExtensionInput!) {
    grantExtension(input: $input) {
      id
    }
  }
`);

export function GrantExtension({ problemSet }: { problemSet: string }): ReactNode {
  const { slug: course, timeZone } = useCourse();
  const grant = (fields: Fields): Promise<unknown> =>
    change(grantExtension, {
      course,
      problemSet,
      email: fields.text('email'),
      dueAt: fields.optionalText('dueAt'),
      closeAt: fields.optionalText('closeAt'),
      extraAttempts: fields.optionalNumber('extraAttempts') ?? 0,
      reason: fields.text('reason'),
    });
  return (
    <DialogForm label="Grant an extension" submit="Grant" onSubmit={grant}>
      <Field
        label="Student’s email"
        name="email"
        inputMode="email"
        hint="It replaces their earlier extension on this set."
        required
      />
      <div className="fields">
        <Field label="Due" name="dueAt" type="datetime-local" hint={`In ${timeZone}.`} />
        <Field label="Closes" name="closeAt" type="datetime-local" />
      </div>
      <Field label="Extra attempts" name="extraAttempts" type="number" min={0} defaultValue={0} />
      <Field label="Reason" name="reason" hint="Only staff see it." required />
    </DialogForm>
  );
}
