import { InvalidArgumentError, type Command } from 'commander';
import { createSeedOption } from '../local/seed-option.ts';
import type { VerifyOptions } from '../local/verify.ts';

export function registerVerify(program: Command): void {
  program
    .command('verify')
    .description("check that a problem's solutions pass and fail as it declares")
    .argument('[problem...]', 'slugs or folders; all bundled problems if there are none')
    .addOption(createSeedOption())
    .option('--seeds <count>', 'repeat under this many seeds', parseSeedCount, 1)
    .option('--calibrate', 'show how each check behaves, as is done anyway for a folder')
    .option('--json', 'print the results as JSON')
    .action(async (problems: string[], options: VerifyOptions) => {
      const { verify } = await import('../local/verify.ts');
      await verify(problems, options);
    });
}

function parseSeedCount(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a number from 1 to 999.');
  return Number(text);
}
