import type { Command } from 'commander';
import { Lifetime } from '../server/lifetime.ts';
import { createDataOption } from '../server/options.ts';

export function registerWorker(program: Command): void {
  program
    .command('worker')
    .description('run a worker alone')
    .addOption(createDataOption())
    .action((options: { data: string }) =>
      Lifetime.run(async (lifetime) => {
        const { connect } = await import('../server/connect.ts');
        const { runWorker } = await import('../server/run-worker.ts');
        const platform = await connect(lifetime, options.data, 'join');
        console.log(`The worker is ready. ${await runWorker(lifetime, platform)}`);
        await lifetime.waitForEnd();
      }),
    );
}
