import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';

export const DEFAULT_PORT = 4000;

export function createDataOption(): Option {
  return new Option('--data <dir>', "the server's data folder").default('.tailbound');
}

export function createHostOption(): Option {
  return new Option('--host <address>', 'the address to listen on').default('127.0.0.1');
}

export function createPortOption(): Option {
  return new Option('--port <n>', 'the port to listen on; 0 takes any free one')
    .default(DEFAULT_PORT)
    .argParser(parsePort);
}

export interface MonitorOptions {
  monitorHost: string;
  monitorPort?: number;
}

export function addMonitorOptions(command: Command): Command {
  return command
    .option('--monitor-port <n>', 'serve /livez, /healthz and /metrics on this port', parsePort)
    .option('--monitor-host <address>', 'the address of that port', '127.0.0.1');
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 65535.');
}

export function locateDemoAccounts(dataFolder: string): string {
  return join(dataFolder, 'demo-accounts.json');
}
