import { z } from 'zod';
import { request } from './request.ts';
import { openSession } from './session.ts';
import { writeExport, type ExportOptions } from './write-export.ts';

const QUERY = `query ($course: String!, $layout: GradebookLayout!, $section: String) {
  course(slug: $course) { gradebookCsv(layout: $layout, section: $section) }
}`;
const dataSchema = z.object({ course: z.object({ gradebookCsv: z.string() }) });

export async function exportGradebook(options: ExportOptions & { layout: string }): Promise<void> {
  const session = await openSession(options.course);
  const variables = {
    course: session.course,
    layout: options.layout.toUpperCase(),
    section: options.section,
  };
  const { course } = await request(session, dataSchema, QUERY, variables);
  await writeExport(course.gradebookCsv, options);
}
