// Each fault strikes while a worker is about to store a result, and returns once what it stopped
// runs again. `gate` is what holds that result up.
import { Redis } from 'ioredis';
import { runSql } from '../harness/database.ts';
import { waitFor } from '../harness/wait-for.ts';
import { waitForBacklog } from './backlog.ts';
import { holdLock } from './witness.ts';

export async function killWorkers({ workers }, gate) {
  await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
  await gate.dropWaiters();
  await gate.release();
  await Promise.all(workers.map((worker) => worker.start()));
}

export async function killApi({ api }, gate) {
  await api.stop('SIGKILL');
  await gate.release();
  await api.start();
}

async function restartPostgresWith(signal, { deployment, api, workers }) {
  await deployment.postgres.stop(signal);
  const health = await Promise.all([api, workers[0]].map((service) => service.isHealthy()));
  if (health.includes(true)) throw new Error('A health check passed without a database.');
  await deployment.postgres.start();
}

export const restartPostgres = (night) => restartPostgresWith('SIGINT', night);

/** It quits without a checkpoint, and has to recover. */
export const crashPostgres = (night) => restartPostgresWith('SIGQUIT', night);

/** With Redis as the backend this is FLUSHALL and a restart. Otherwise the jobs' table is emptied. */
export async function loseQueue({ deployment: { redis, redisUrl, databaseUrl } }, gate) {
  if (!redis) return void (await runSql(databaseUrl, 'DELETE FROM bullmq.job'));
  const client = new Redis(redisUrl);
  await client.flushall();
  await client.quit();
  await redis.stop('SIGKILL');
  await gate.release();
  await redis.start();
}

/** The queue is made to hang, and the API dies once it has stored a row whose job it cannot add. */
export async function crashBetweenRowAndJob({ deployment, api, submitNext }, gate) {
  const { redis, databaseUrl } = deployment;
  await gate.release();
  await redis?.stop('SIGKILL');
  const jobs = redis ? null : await holdLock(databaseUrl, 'LOCK bullmq.job IN EXCLUSIVE MODE');
  const key = submitNext();
  const findRow = 'SELECT FROM "Submission" WHERE "idempotencyKey" = $1';
  await waitFor(async () => (await runSql(databaseUrl, findRow, [key])).length);
  await api.stop('SIGKILL');
  await jobs?.dropWaiters();
  await jobs?.release();
  await redis?.start();
  await api.start();
}

/** The worker wakes to find that the other has done its jobs, and offers results of its own. */
export async function freezeWorker({ deployment: { databaseUrl }, workers: [worker] }, gate) {
  worker.child.kill('SIGSTOP');
  const held = await runSql(databaseUrl, `SELECT id FROM "Run" WHERE status = 'RUNNING'`);
  await gate.dropWaiters();
  await gate.release();
  const isTakenOver = (open) => held.every(({ id }) => !open.includes(id));
  if (!(await waitForBacklog(databaseUrl, isTakenOver))) {
    throw new Error("A frozen worker's jobs were not taken over.");
  }
  worker.child.kill('SIGCONT');
}

export async function drainWorker({ workers: [worker] }, gate) {
  const stopped = worker.stop('SIGTERM');
  await gate.release();
  if ((await stopped) !== 0) throw new Error(`SIGTERM ended a worker badly: ${worker.stderr}`);
  await worker.start();
}
