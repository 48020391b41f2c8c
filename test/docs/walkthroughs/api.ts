// From an empty server to a replay.
import { expect } from '@jest/globals';
import { Client } from '../../harness/client.ts';
import { stuckCoin } from '../../harness/coin-problem.ts';
import { waitFor } from '../../harness/wait-for.ts';

export async function followApi({ examples, site }) {
  const run = (person, name, variables = {}) => person.get(examples.take(name), variables);

  const { email, password } = site.admin;
  const admin = new Client(site.url, await run(site.anonymous, 'SignIn', { email, password }));
  const [studentEmail, firstPassword] = ['student@example.edu', 'a first password'];
  await run(admin, 'SetUpCourse', { bundledSet: 'coins', studentEmail, firstPassword });
  const student = await site.signIn({ email: studentEmail, password: firstPassword });

  const problem = (await run(student, 'ListProblems')).problemSets[0].problems[0].slug;
  const { id } = await run(student, 'Submit', { problem, source: stuckCoin });
  const updates = await Array.fromAsync(student.subscribe(examples.take('Follow'), { id }));
  expect(updates.at(-1).data.submissionUpdated.submission.verdict).toBe('FAIL');

  const { checks } = (await run(student, 'ReadReport', { id })).report;
  const { trial } = checks.find(({ status }) => status === 'FAILED').evidence[0];
  const replay = await run(student, 'Replay', { id, trial });
  const poll = `{ replay(id: "${replay.id}") { result { logs } } }`;
  const { logs } = await waitFor(async () => (await student.get(poll)).result);
  expect(logs).toEqual(['tails again']);
  expect((await run(student, 'History')).submissions.nodes).toMatchObject([{ verdict: 'FAIL' }]);
}
