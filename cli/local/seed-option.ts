import { Option } from 'commander';

/** Stands in for a server's secret. */
export function createSeedOption(): Option {
  return new Option('--seed <text>', 'any text; another one gives other trials').default('local');
}
