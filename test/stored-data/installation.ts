import { randomUUID } from 'node:crypto';
import { resetUser } from '../../api/accounts/users.ts';
import { startApi } from '../../api/index.ts';
import { openPlatform } from '../../platform/index.ts';
import { createLog } from '../../platform/log.ts';
import { startWorker } from '../../worker/index.ts';
import { Client } from '../harness/client.ts';
import { createCoinSet } from '../harness/coin-problem.ts';

/** Runs an API and a worker on a database that may hold data, with an administrator signed in. */
export async function withInstallation(databaseUrl, work) {
  const platform = await openPlatform({ databaseUrl }, createLog('error'));
  const options = { bundledSets: [createCoinSet()], concurrency: 2, warmSandboxes: 0 };
  const worker = await startWorker(platform, options);
  const api = await startApi(platform, { host: '127.0.0.1', port: 0 });

  async function signIn({ email, password }) {
    const { token } = await new Client(api.url).mutate('signIn', { email, password }, '{ token }');
    return new Client(api.url, { email, token });
  }

  try {
    const admin = { email: 'admin@example.edu', name: 'Administrator', password: randomUUID() };
    await resetUser(platform.db, admin, true);
    return await work({ db: platform.db, admin: await signIn(admin), signIn });
  } finally {
    await api.close();
    await worker.close();
    await platform.close();
  }
}
