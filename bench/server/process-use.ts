import { readFileSync } from 'node:fs';
import { readUsage } from '../../grader/sandbox/usage.ts';

export interface ProcessUse {
  ownCpuMs: number;
  /** Of its sandboxes and compilers that have ended, their start included. */
  childrenCpuMs: number;
  residentMib: number;
}

/** Linux only. */
export async function readProcessUse(pid: number): Promise<ProcessUse> {
  const { cpuMs, residentMib } = (await readUsage(pid))!;
  const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
  const [user, system] = stat.slice(stat.lastIndexOf(')')).split(' ').slice(14, 16);
  return { ownCpuMs: cpuMs, childrenCpuMs: 10 * (Number(user) + Number(system)), residentMib };
}
