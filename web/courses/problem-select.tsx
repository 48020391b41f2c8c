import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../ui/field.tsx';
import { useCatalogue } from './use-catalogue.ts';

/** Children come first among the options. */
export function ProblemSelect({ children, ...select }: ComponentProps<'select'>): ReactNode {
  return (
    <Field as="select" label="Problem" name="problem" {...select}>
      {children}
      {useCatalogue().problemSets.map(({ slug, title, problems }) => (
        <optgroup key={slug} label={title}>
          {problems.map((problem) => (
            <option key={problem.slug} value={problem.slug}>
              {problem.title}
            </option>
          ))}
        </optgroup>
      ))}
    </Field>
  );
}
