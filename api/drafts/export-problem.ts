import type { ProblemKind, Queries } from '../../platform/database.ts';
import { builder } from '../builder.ts';
import { CourseType } from '../courses/types.ts';
import { ApiError, quote } from '../errors.ts';
import { findVersionId, listOwnAndBundled } from '../problems/find-version.ts';
import { ProblemKindType } from '../problems/types.ts';
import { listFiles, type ProblemFile } from './draft-files.ts';
import { ProblemFileType } from './types.ts';

interface ProblemExport {
  kind: ProblemKind;
  version: string;
  files: ProblemFile[];
}

const ProblemExportType = builder.objectRef<ProblemExport>('ProblemExport').implement({
  description: 'All files of one version, with its reference or key.',
  fields: (t) => ({
    kind: t.expose('kind', { type: ProblemKindType, description: 'What the files are.' }),
    version: t.exposeString('version', { description: 'The hash of the files.' }),
    files: t.expose('files', { type: [ProblemFileType], description: 'What `saveDraft` takes.' }),
  }),
});

builder.prismaObjectField(CourseType, 'exportProblem', (t) =>
  t.field({
    description: "The files of a problem or question, the course's or bundled. For instructors.",
    type: ProblemExportType,
    args: {
      slug: t.arg.string({ description: 'Its short name.' }),
      version: t.arg.string({ required: false, description: 'By default, the pinned one.' }),
    },
    authScopes: ({ id }) => ({ authorProblems: { courseId: id } }),
    resolve: (course, { slug, version }, { db }) => exportProblem(db, course.slug, slug, version),
  }),
);

export async function exportProblem(
  db: Queries,
  course: string,
  slug: string,
  wanted?: string | null,
): Promise<ProblemExport> {
  const problem = (await listOwnAndBundled(db, course))(slug);
  let version = problem.versionId;
  if (wanted != null && wanted !== version) {
    if (!('courseId' in problem))
      throw new ApiError('NOT_FOUND', `${quote(slug)} has only the version that ships now.`);
    version = await findVersionId(db, problem, wanted);
  }
  const { files } = await db.problemVersion.findUniqueOrThrow({ where: { id: version } });
  return { kind: problem.kind, version, files: listFiles(files) };
}
