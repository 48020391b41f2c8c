// Every example of docs/kit.md is a problem, followed by its reference.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createProblemPackage, packageRoot } from '../../grader/index.ts';
import { useGrader } from '../grader/fixtures.ts';

const { grade } = useGrader();
const page = readFileSync(`${packageRoot}/docs/kit.md`, 'utf8');
const blocks = [...page.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code);
const examples = blocks.flatMap((code, at) =>
  at % 2 ? [] : [[/title: '(.*?)'/.exec(code)[1], code, blocks[at + 1]]],
);

test.each(examples)('the example "%s" passes its reference', async (_title, code, reference) => {
  const problem = createProblemPackage('example', {
    'problem.ts': code,
    'reference.ts': reference,
  });
  expect(await grade(problem, reference)).toMatchObject({ verdict: 'PASS' });
});
