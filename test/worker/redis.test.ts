import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { findFreePort } from '../../platform/postgres/postmaster.ts';
import { fairCoin } from '../harness/coin-problem.ts';
import { Site } from '../harness/site.ts';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis) console.warn('Skipping the test of the Redis queue: redis-server is not installed.');

(hasRedis ? test : test.skip)(
  'jobs go through Redis, and outlive the loss of its data',
  async () => {
    const port = await findFreePort();
    const server = spawn('redis-server', [
      '--bind',
      '127.0.0.1',
      '--port',
      `${port}`,
      '--save',
      '',
    ]);
    const redisUrl = `redis://127.0.0.1:${port}`;
    const site = new Site();
    let redis;
    try {
      await new Promise((resolve, reject) => {
        server.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve());
        server.on('exit', reject);
      });
      redis = new Redis(redisUrl);
      await site.start({ redisUrl });
      const { course, student } = await site.createCourse();
      const first = await site.submit(student, course, fairCoin);
      expect((await site.awaitResult(student, first)).verdict).toBe('PASS');

      await site.stopWorker();
      const second = await site.submit(student, course, fairCoin);
      expect(await redis.keys('*:grade-*')).toHaveLength(1);
      await redis.flushall();
      await site.startWorker();
      expect((await site.awaitResult(student, second)).verdict).toBe('PASS');
    } finally {
      await site.close();
      redis?.disconnect();
      if (server.kill()) await once(server, 'exit');
    }
  },
);
