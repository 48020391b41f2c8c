import type { Command } from 'commander';
import { Lifetime } from '../server/lifetime.ts';
import { createDataOption, createHostOption, createPortOption } from '../server/options.ts';

export function registerApi(program: Command): void {
  program
    .command('api')
    .description('run the API alone')
    .addOption(createDataOption())
    .addOption(createHostOption())
    .addOption(createPortOption())
    .action((options: { data: string; host: string; port: number }) =>
      Lifetime.run(async (lifetime) => {
        const { connect } = await import('../server/connect.ts');
        const { startApi } = await import('../../api/index.ts');
        const platform = await connect(lifetime, options.data, 'join');
        const { url } = lifetime.own(await startApi(platform, options));
        console.log(`The API is ready at ${url}`);
        await lifetime.waitForEnd();
      }),
    );
}
