import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { useCourse } from '../shell/course.ts';
import { DialogForm } from '../ui/dialog-form.tsx';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';
import { SlugField } from '../ui/slug-field.tsx';

const createProblemSet = graphql(`
  mutation CreateProblemSet($input: CreateProblemSetInput!) {
    createProblemSet(input: $input) {
      slug
    }
  }
`);

export function NewSet(): ReactNode {
  const course = useCourse().slug;
  const [, navigate] = useLocation();
  async function create(fields: Fields): Promise<void> {
    const input = { course, title: fields.text('title'), slug: fields.text('slug') };
    const created = await change(createProblemSet, input);
    navigate(`/assignments/${created.createProblemSet.slug}`);
  }
  return (
    <DialogForm label="New set" submit="Create" onSubmit={create}>
      <Field label="Title" name="title" required />
      <SlugField />
    </DialogForm>
  );
}
