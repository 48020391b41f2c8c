import type { ReactNode } from 'react';
import { SectionSelect } from '../courses/section-select.tsx';
import { useCourse } from '../shell/course.ts';
import { Field } from '../ui/field.tsx';
import { Page } from '../ui/page.tsx';
import { Pane } from '../ui/pane.tsx';
import { useFilters } from '../ui/use-filters.ts';
import { ExportGradebook } from './export-gradebook.tsx';
import { GradebookTable } from './gradebook-table.tsx';

export default function GradebookPage(): ReactNode {
  const { bind, get, search } = useFilters();
  const { isInstructor } = useCourse();
  return (
    <Page
      title="Gradebook"
      lead="Choose a score to see how it came about."
      actions={isInstructor && <ExportGradebook section={get('section')} />}
      width="wide"
    >
      <div className="filters">
        <SectionSelect none="All" {...bind('section')} />
        <Field as="select" label="Students" {...bind('students')}>
          <option value="">Enrolled</option>
          <option value="dropped">Dropped</option>
        </Field>
      </div>
      <Pane key={search}>
        <GradebookTable section={get('section')} dropped={get('students') === 'dropped'} />
      </Pane>
    </Page>
  );
}
