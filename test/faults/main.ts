// npm run test:faults [-- --short] [postgres | redis]
// It takes minutes even in its short form, so CI runs it beside `npm test`.
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { missingPrograms } from './deployment.ts';
import * as faults from './faults.ts';
import { runNight } from './night.ts';

const BACKENDS = ['postgres', 'redis'];
const FULL = { submissions: 500, sources: 20, workerCount: 2, faults: Object.values(faults) };
const SHORT = {
  submissions: 12,
  sources: 5,
  workerCount: 1,
  faults: [
    faults.killWorkers,
    faults.crashBetweenRowAndJob,
    faults.restartPostgres,
    faults.loseQueue,
  ],
};

const { values, positionals } = parseArgs({
  options: { short: { type: 'boolean' } },
  allowPositionals: true,
});
const plan = values.short ? SHORT : FULL;
const backends = positionals.length > 0 ? positionals : BACKENDS;
if (!backends.every((name) => BACKENDS.includes(name))) throw new Error(`Choose from ${BACKENDS}.`);
if (missingPrograms.length > 0) throw new Error(`Install ${missingPrograms.join(' and ')} first.`);

for (const backend of backends) {
  const start = Date.now();
  const readSeconds = () => Math.round((Date.now() - start) / 1000);
  const { log, startedAgain, ...outcome } = await runNight({
    ...plan,
    backend,
    onFault: (name, sent) =>
      console.log(`${backend}: ${name}, with ${sent} sent after ${readSeconds()} s`),
  });
  console.log(backend, { ...outcome, startedAgain, seconds: readSeconds() });
  try {
    assert.deepEqual(outcome, {
      acknowledged: plan.submissions,
      lost: 0,
      doubled: 0,
      changed: 0,
      uncleanExits: 0,
      leakedSecrets: 0,
      verdicts: ['COMPILE_ERROR', 'FAIL', 'PASS', 'RUNTIME_ERROR'],
    });
    assert.ok(startedAgain > 0, 'No fault struck a job in hand.');
    assert.deepEqual(
      log.split('\n').filter((line) => !/^(\{.*\})?$/.test(line)),
      [],
    );
  } catch (error) {
    console.error(log);
    throw error;
  }
}
