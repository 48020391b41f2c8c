// The short form of `npm run test:faults`.
import { missingPrograms } from './deployment.ts';
import * as faults from './faults.ts';
import { runNight } from './night.ts';

if (missingPrograms.length > 0) console.warn(`Skipping the fault test: no ${missingPrograms}.`);

(missingPrograms.length > 0 ? test.skip : test.concurrent).each(['postgres', 'redis'])(
  'with the queue in %s, faults lose, double and change nothing',
  async (backend) => {
    const { log, startedAgain, ...outcome } = await runNight({
      backend,
      submissions: 12,
      sources: 5,
      workerCount: 1,
      faults: [
        faults.killWorkers,
        faults.crashBetweenRowAndJob,
        faults.restartPostgres,
        faults.loseQueue,
      ],
    });
    expect(outcome).toEqual({
      acknowledged: 12,
      lost: 0,
      doubled: 0,
      changed: 0,
      uncleanExits: 0,
      leakedSecrets: 0,
      verdicts: ['COMPILE_ERROR', 'FAIL', 'PASS', 'RUNTIME_ERROR'],
    });
    expect(startedAgain).toBeGreaterThan(0);
    expect(log.split('\n').filter((line) => !/^(\{.*\})?$/.test(line))).toEqual([]);
  },
  900_000,
);
