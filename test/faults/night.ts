// A deadline night. A quiet run grades each distinct source once. Then the same sources come in
// waves, each met by a fault, from students who send again until they are acknowledged.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { buildMutation, Client } from '../harness/client.ts';
import { runSql } from '../harness/database.ts';
import { waitFor } from '../harness/wait-for.ts';
import { waitForBacklog } from './backlog.ts';
import { COURSE, createCourse, writeSource } from './course.ts';
import { Deployment } from './deployment.ts';
import { holdResults, installWitness } from './witness.ts';

const FOLLOW = 'subscription ($id: ID!) { submissionUpdated(id: $id) { submission { status } } }';

export async function runNight(plan) {
  const { backend, submissions, sources, workerCount, faults, onFault = () => {} } = plan;
  const deployment = new Deployment();
  try {
    await deployment.open(backend);
    const sql = (text) => runSql(deployment.databaseUrl, text);
    // Nobody comes near the limit on the rate of submissions.
    const tokens = await createCourse(deployment.databaseUrl, Math.ceil(submissions / 2));
    await installWitness(deployment.databaseUrl);
    const [api, otherApi, ...workers] = await Promise.all(
      ['api', 'api', ...Array(workerCount).fill('worker')].map((name) => deployment.add(name)),
    );

    const send = (number, idempotencyKey = randomUUID()) => {
      const student = new Client(api.url, { token: tokens[number % tokens.length] });
      // The comment changes no seed, but keeps a worker from reusing a report.
      const source = `${writeSource(number % sources)}\n// ${idempotencyKey}`;
      return insist(student, { course: COURSE, problem: 'coin', source, idempotencyKey });
    };
    const quiet = [];
    for (let number = 0; number < sources; number++) {
      quiet.push(await send(number));
      await follow(new Client(otherApi.url, { token: tokens[number] }), quiet[number]);
    }
    await otherApi.stop('SIGTERM');

    const sent = [];
    const submitNext = () => {
      const key = randomUUID();
      sent.push(send(sent.length, key));
      return key;
    };
    for (const [at, fault] of faults.entries()) {
      const waveEnd = Math.round((submissions * (at + 1)) / faults.length);
      const gate = await holdResults(deployment.databaseUrl);
      const half = (sent.length + waveEnd) / 2 - 1;
      do submitNext();
      while (sent.length < half);
      await gate.waitForWaiter();
      // One is kept back for the fault that needs a submission of its own.
      while (sent.length < waveEnd - 1) submitNext();
      onFault(fault.name, sent.length);
      await fault({ deployment, api, workers, submitNext }, gate);
      await gate.release();
      if (sent.length < waveEnd) submitNext();
      await Promise.all(sent);
      await waitForBacklog(
        deployment.databaseUrl,
        ({ length }) => length <= submissions / faults.length,
      );
    }
    const acknowledged = await Promise.all(sent);
    await waitForBacklog(deployment.databaseUrl, ({ length }) => length === 0);

    const statuses = await Promise.all([api, ...workers].map((service) => service.stop('SIGTERM')));
    const log = [api, otherApi, ...workers].map(({ stderr }) => stderr).join('');
    const secrets = [...tokens, ...Object.values(deployment.secrets)];
    secrets.push(...(await sql('SELECT value FROM "Secret"')).map(({ value }) => value));
    return {
      ...(await tally(sql, quiet, acknowledged)),
      uncleanExits: statuses.filter((status) => status !== 0).length,
      leakedSecrets: secrets.filter((secret) => log.includes(secret)).length,
      log,
    };
  } finally {
    await deployment.close();
  }
}

/** Returns the id. Only a failure of the server is a reason to send again. */
function insist(student, input) {
  const acknowledged = waitFor(async () => {
    const { data, errors } = await student
      .send(buildMutation('submit', '{ id }'), { input })
      .catch(() => ({}));
    if (data) return data.submit.id;
    if (errors && errors[0].extensions.code !== 'INTERNAL_SERVER_ERROR') {
      throw new Error(errors[0].message);
    }
    await sleep(1000);
  });
  // It is awaited only after the fault.
  acknowledged.catch(() => undefined);
  return acknowledged;
}

async function follow(student, id) {
  const last = (await Array.fromAsync(student.subscribe(FOLLOW, { id }))).at(-1);
  if (last.data?.submissionUpdated.submission.status !== 'GRADED') {
    throw new Error(`The other API's subscription ended with ${JSON.stringify(last)}.`);
  }
}

async function tally(sql, quiet, acknowledged) {
  const runs = await sql(`SELECT "submissionId", status, starts, verdict, score,
    report - 'timing' AS report,
    (SELECT count(*)::int FROM written WHERE run = id) AS writes FROM "Run"`);
  const findRun = (id) => runs.find(({ submissionId }) => submissionId === id);
  const readResult = ({ verdict, score, report }) => ({ verdict, score, report });
  const expected = quiet.map((id) => readResult(findRun(id)));
  const results = acknowledged.map(findRun);
  const wanted = new Set([...quiet, ...acknowledged].map(findRun));
  return {
    acknowledged: new Set(acknowledged).size,
    lost: results.filter((run) => run?.status !== 'GRADED').length,
    doubled: runs.filter((run) => !wanted.has(run) || run.writes > 1).length,
    changed: results.filter(
      (run, at) =>
        run?.status === 'GRADED' &&
        !isDeepStrictEqual(readResult(run), expected[at % quiet.length]),
    ).length,
    startedAgain: runs.filter(({ starts }) => starts > 1).length,
    verdicts: [...new Set(expected.map(({ verdict }) => verdict))].sort(),
  };
}
