import { builder } from '../builder.ts';
import { ProblemKindType, ProblemSetType } from '../problems/types.ts';
import { listFiles, type ProblemFile } from './draft-files.ts';
import type { ProblemExport } from './export-problem.ts';
import { ValidationType } from './validation.ts';

const ProblemFileType = builder.objectRef<ProblemFile>('ProblemFile').implement({
  description: 'One file of a problem package, or the file of a question.',
  fields: (t) => ({
    path: t.exposeString('path', { description: 'Its path within the package.' }),
    text: t.exposeString('text', { description: 'Its contents.' }),
  }),
});

export const ProblemExportType = builder.objectRef<ProblemExport>('ProblemExport').implement({
  description: 'All files of one version, with its reference or key.',
  fields: (t) => ({
    kind: t.expose('kind', { type: ProblemKindType, description: 'What the files are.' }),
    version: t.exposeString('version', { description: 'The hash of the files.' }),
    files: t.expose('files', { type: [ProblemFileType], description: 'What `saveDraft` takes.' }),
  }),
});

export const DraftType = builder.prismaObject('Draft', {
  description: 'The files of a problem or question in the making. Students never see it.',
  select: { id: true },
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The identifier.' }),
    slug: t.exposeString('slug', { description: 'The short name that it is published under.' }),
    kind: t.expose('kind', { type: ProblemKindType, description: 'What the files are.' }),
    version: t.exposeString('version', { description: 'The hash of the files.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it was last saved.' }),
    files: t.field({
      description: 'The files, by path.',
      type: [ProblemFileType],
      select: { files: true },
      resolve: ({ files }) => listFiles(files),
    }),
    validation: t.prismaField({
      description: 'The latest validation of the present files, if they have had one.',
      type: ValidationType,
      nullable: true,
      select: { version: true },
      resolve: (query, { id, version }, _args, { db }) =>
        db.validation.findFirst({
          ...query,
          where: { draftId: id, version },
          orderBy: { id: 'desc' },
        }),
    }),
  }),
});

export const PublicationType = builder.prismaObject('Publication', {
  description: 'A version that the course has published. Its files never change.',
  fields: (t) => ({
    version: t.exposeString('versionId', { description: 'The hash of the files.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was published.' }),
    problem: t.relation('problem', { description: 'The problem or question.' }),
    isPinned: t.boolean({
      description: 'Whether this version grades new work.',
      select: { problem: true },
      resolve: ({ versionId, problem }) => problem.versionId === versionId,
    }),
    problemSet: t.field({
      description: 'The set in which the problem is now.',
      type: ProblemSetType,
      select: { problem: { include: { problemSet: true } } },
      resolve: ({ problem }) => problem.problemSet,
    }),
  }),
});
