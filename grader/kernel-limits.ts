export interface KernelLimits {
  cpuSeconds: number;
  dataMib: number;
  stackKib?: number;
}

/** A command for sh. A limit that is already lower cannot be raised, and then the lower one holds. */
export function writeLimitCommand({ cpuSeconds, dataMib, stackKib }: KernelLimits): string {
  const options = ['-c 0', `-t ${cpuSeconds}`, `-d ${dataMib * 1024}`];
  if (stackKib !== undefined) options.push(`-s ${stackKib}`);
  return `{ ${options.map((option) => `ulimit ${option}`).join('; ')}; } 2>/dev/null`;
}
