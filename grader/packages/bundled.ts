// The problems that come with Tailbound. problems/sets.json gives their titles and order.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { packageRoot } from '../package-root.ts';
import { readProblemFolder } from './folder.ts';
import type { ProblemPackage } from './problem-package.ts';

export interface BundledSet {
  slug: string;
  title: string;
  problems: ProblemPackage[];
}

const problemsFolder = join(packageRoot, 'problems');

const setsSchema = z.array(
  z.object({ slug: z.string(), title: z.string(), problems: z.array(z.string()) }),
);

export async function listSets(): Promise<z.infer<typeof setsSchema>> {
  return setsSchema.parse(JSON.parse(await readFile(join(problemsFolder, 'sets.json'), 'utf8')));
}

/** From slug to folder, in course order. */
export async function listBundledFolders(): Promise<Map<string, string>> {
  const sets = await listSets();
  return new Map(
    sets.flatMap((set) => set.problems.map((slug) => [slug, join(problemsFolder, set.slug, slug)])),
  );
}

export async function readBundledSets(): Promise<BundledSet[]> {
  const sets: BundledSet[] = [];
  for (const { slug, title, problems } of await listSets()) {
    const folders = problems.map((problem) => join(problemsFolder, slug, problem));
    sets.push({ slug, title, problems: await Promise.all(folders.map(readProblemFolder)) });
  }
  return sets;
}
