import { setTimeout as sleep } from 'node:timers/promises';
import { runSql } from '../harness/database.ts';

/** When nothing has been graded for this long, what is left is lost. */
const PATIENCE_MS = 120_000;

/** Waits until the ids of the unfinished runs satisfy `isDone`, or until grading has stopped. */
export async function waitForBacklog(databaseUrl, isDone) {
  let least = Infinity;
  for (let deadline = Infinity; Date.now() < deadline; await sleep(1000)) {
    const runs = await runSql(databaseUrl, 'SELECT id FROM "Run" WHERE "finishedAt" IS NULL');
    if (isDone(runs.map(({ id }) => id))) return true;
    if (runs.length < least) [least, deadline] = [runs.length, Date.now() + PATIENCE_MS];
  }
  return false;
}
