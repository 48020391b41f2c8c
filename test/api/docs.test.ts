import { readFileSync } from 'node:fs';
import { Client } from '../harness/client.ts';
import { stuckCoin } from '../harness/coin-problem.ts';
import { useSite } from '../harness/site.ts';

const site = useSite();

test('the examples of docs/api.md lead from an empty server to a replay', async () => {
  const page = readFileSync('docs/api.md', 'utf8');
  const examples = [...page.matchAll(/```graphql\n([^`]+)```/g)].map(([, example]) => example);
  const next = (person, variables = {}) => person.get(examples.shift(), variables);

  const { email, password } = site.admin;
  const admin = new Client(site.url, await next(site.anonymous, { email, password }));
  const [studentEmail, firstPassword] = ['student@example.edu', 'a first password'];
  await next(admin, { bundledSet: 'coins', studentEmail, firstPassword });
  const student = await site.signIn({ email: studentEmail, password: firstPassword });

  const problem = (await next(student)).problemSets[0].problems[0].slug;
  const { id } = await next(student, { problem, source: stuckCoin });
  const updates = await Array.fromAsync(student.subscribe(examples.shift(), { id }));
  expect(updates.at(-1).data.submissionUpdated.submission.verdict).toBe('FAIL');
  const { checks } = (await next(student, { id })).report;
  const { trial } = checks.find(({ status }) => status === 'FAILED').evidence[0];
  expect(await next(student, { id, trial })).toHaveProperty('status');
  expect((await next(student)).submissions.nodes).toHaveLength(1);
  expect(examples).toEqual([]);
});
