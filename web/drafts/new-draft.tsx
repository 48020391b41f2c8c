import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { hasCode, request } from '../api/request.ts';
import { useCourse } from '../shell/course.ts';
import { DialogForm } from '../ui/dialog-form.tsx';
import { Field } from '../ui/field.tsx';
import type { Fields } from '../ui/fields.ts';
import { saveDraft, type DraftFile } from './draft.ts';
import { readPackage } from './read-package.ts';

const existingQuery = graphql(`
  query ExistingDraft($course: String!, $slug: String!) {
    course(slug: $course) {
      draft(slug: $slug) {
        id
      }
    }
  }
`);

const QUESTION = `---
title: A fair die
kind: numeric
parameters:
  n: { from: 4, to: 20 }
key: (n + 1) / 2
tolerance: { absolute: 0.01 }
---

What is the mean of a fair die with the faces 1 to {{n}}?

## Explanation

The faces lie evenly around their middle, which is {{key}}.
`;

export function NewDraft(): ReactNode {
  const course = useCourse().slug;
  const [, navigate] = useLocation();
  async function create(fields: Fields, files: DraftFile[]): Promise<void> {
    const slug = fields.text('slug').trim();
    // Saving would replace that draft's files.
    const existing = await request(existingQuery, { course, slug }).catch((error: unknown) => {
      if (!hasCode(error, 'NOT_FOUND')) throw error;
    });
    if (existing) throw new Error(`There is a draft "${slug}". Choose another short name.`);
    navigate(`/drafts/${(await change(saveDraft, { course, slug, files })).saveDraft.slug}`);
  }
  const slugField = (
    <Field label="Short name" name="slug" hint="Lower-case letters, digits and hyphens." required />
  );
  return (
    <>
      <DialogForm
        label="Upload a folder"
        submit="Upload"
        onSubmit={async (fields) => create(fields, await readPackage(fields.files('folder')))}
      >
        <Field
          label="Folder"
          name="folder"
          type="file"
          {...{ webkitdirectory: '' }}
          hint="The command “tailbound new” makes one to begin with."
          required
        />
        {slugField}
      </DialogForm>
      <DialogForm
        label="New question"
        submit="Create"
        onSubmit={(fields) => create(fields, [{ path: 'question.md', text: QUESTION }])}
      >
        {slugField}
      </DialogForm>
    </>
  );
}
