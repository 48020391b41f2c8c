#!/usr/bin/env node
// Each command loads its own heavy modules when it runs, so that starting one costs no other.
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { describeFailure } from './describe-failure.ts';

const program = new Command('tailbound')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride();

try {
  await program.parseAsync();
} catch (error) {
  // Commander has already printed its own errors, and its help.
  if (!(error instanceof CommanderError)) console.error(describeFailure(error));
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
