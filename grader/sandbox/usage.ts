// What a process has used, as the operating system sees it. The process has no say in this.
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

export interface Usage {
  cpuMs: number;
  residentMib: number;
}

// Linux reports CPU time in hundredths of a second, whatever its own tick.
const MS_PER_TICK = 10;

/** Null once the process is gone. */
export function readUsage(pid: number): Promise<Usage | null> {
  return (process.platform === 'linux' ? readProc(pid) : askPs(pid)).catch(() => null);
}

async function readProc(pid: number): Promise<Usage> {
  const [stat, status] = await Promise.all([
    readFile(`/proc/${pid}/stat`, 'latin1'),
    readFile(`/proc/${pid}/status`, 'latin1'),
  ]);
  const [userTicks, systemTicks] = stat.slice(stat.lastIndexOf(')')).split(' ').slice(12, 14);
  return {
    cpuMs: (Number(userTicks) + Number(systemTicks)) * MS_PER_TICK,
    residentMib: Number(/VmRSS:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024,
  };
}

async function askPs(pid: number): Promise<Usage> {
  const { stdout } = await promisify(execFile)('/bin/ps', ['-o', 'rss=,time=', '-p', `${pid}`]);
  const [residentKib, time] = stdout.trim().split(/\s+/);
  const seconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return { cpuMs: seconds * 1000, residentMib: Number(residentKib) / 1024 };
}
