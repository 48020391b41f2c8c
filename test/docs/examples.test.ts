// Each walkthrough follows some pages as a reader would, and must take every example in them.
import { useGrader } from '../grader/fixtures.ts';
import { createCoinSet } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';
import { Examples, listExamples } from './examples.ts';
import { EXCUSES, isExcused } from './not-run.ts';
import { PAGES } from './pages.ts';
import { useTerminal } from './terminal.ts';
import { followApi } from './walkthroughs/api.ts';
import { followAuthoring, setToFork } from './walkthroughs/authoring.ts';
import { followGuides } from './walkthroughs/guides.ts';
import { followKit } from './walkthroughs/kit.ts';
import { followQuestions } from './walkthroughs/questions.ts';
import { followRosters } from './walkthroughs/rosters.ts';
import { followServerPages } from './walkthroughs/server.ts';

const WALKTHROUGHS = [
  [['README.md', 'docs/deployment.md'], followServerPages],
  [['docs/api.md'], followApi],
  [['docs/students.md', 'docs/tas.md', 'docs/instructors.md'], followGuides],
  [['docs/rosters.md'], followRosters],
  [['docs/authoring.md'], followAuthoring],
  [['docs/questions.md'], followQuestions],
  [['docs/kit.md'], followKit],
];

const site = useSite({ bundledSets: [createCoinSet(), setToFork] });
const terminal = useTerminal();
const grader = useGrader();

afterEach(() => (site.time = undefined));

const listUnexcused = (examples) =>
  examples.filter((example) => !isExcused(example)).map(({ page, name }) => `${page}: ${name}`);

test.each(WALKTHROUGHS)(
  'the examples of %j work',
  async (pages, follow) => {
    const examples = new Examples(pages);
    await follow({ examples, site, terminal, grader });
    expect(listUnexcused([...examples.untaken])).toEqual([]);
  },
  600_000,
);

test('no other page has an example to run', () => {
  const followed = WALKTHROUGHS.flatMap(([pages]) => pages);
  const others = PAGES.filter((page) => !followed.includes(page));
  expect(listUnexcused(others.flatMap(listExamples))).toEqual([]);
});

test('every excuse is still needed', () => {
  const texts = PAGES.flatMap(listExamples).map(({ text }) => text);
  expect(EXCUSES.filter((pattern) => !texts.some((text) => pattern.test(text)))).toEqual([]);
});
