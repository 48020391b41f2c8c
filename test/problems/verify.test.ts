// What `tailbound verify` does, on every bundled problem.
import { expect, test } from '@jest/globals';
import { readBundledSets } from '../../grader/index.ts';
import { useGrader } from '../grader/fixtures.ts';

const { verify } = useGrader();
const problems = (await readBundledSets()).flatMap((set) => set.problems);

test.concurrent.each(problems.map((problem) => [problem.slug, problem]))(
  '%s verifies',
  async (_slug, problem) => {
    const { defects, warnings, runs } = await verify(problem);
    expect({ defects, warnings }).toEqual({ defects: [], warnings: [] });
    for (const folder of ['accepted', 'rejected']) {
      expect(
        runs.filter(({ file }) => file.startsWith(`solutions/${folder}/`)).length,
      ).toBeGreaterThanOrEqual(2);
    }
  },
);
