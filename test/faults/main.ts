// The full fault test: `npm run test:faults`, or with `-- postgres` or `-- redis` for one backend.
import { missingPrograms } from './deployment.ts';
import * as everyFault from './faults.ts';
import { runNight } from './night.ts';

const SUBMISSIONS = 500;
const BACKENDS = ['postgres', 'redis'];

const backends = process.argv.length > 2 ? process.argv.slice(2) : BACKENDS;
if (!backends.every((name) => BACKENDS.includes(name))) throw new Error(`Choose from ${BACKENDS}.`);
if (missingPrograms.length > 0) throw new Error(`Install ${missingPrograms.join(' and ')} first.`);

for (const backend of backends) {
  const start = Date.now();
  const readSeconds = () => Math.round((Date.now() - start) / 1000);
  const { log, ...outcome } = await runNight({
    backend,
    submissions: SUBMISSIONS,
    sources: 20,
    workerCount: 2,
    faults: Object.values(everyFault),
    onFault: (name, sent) =>
      console.log(`${backend}: ${name}, with ${sent} sent after ${readSeconds()} s`),
  });
  console.log(backend, { ...outcome, seconds: readSeconds() });
  const { acknowledged, lost, doubled, changed, uncleanExits, leakedSecrets } = outcome;
  if (acknowledged !== SUBMISSIONS || lost + doubled + changed + uncleanExits + leakedSecrets > 0) {
    console.error(log);
    process.exitCode = 1;
  }
}
