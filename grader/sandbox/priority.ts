// Sandboxes yield to the API and the database, so that pages stay quick while every core grades.
import { writeFile } from 'node:fs/promises';
import { getPriority, setPriority } from 'node:os';

/** About a third of an ordinary process's share: a busy machine must not starve a run. */
const NICENESS = 5;

/** For a process that has just begun: what it starts inherits this. */
export function lowerPriority(pid: number): void {
  try {
    setPriority(pid, Math.max(NICENESS, getPriority()));
  } catch {
    // It has ended already.
  }
}

/** Linux may share the CPU among sessions first, and each sandbox is one. Elsewhere this fails. */
export function lowerSessionPriority(pid: number): void {
  writeFile(`/proc/${pid}/autogroup`, `${NICENESS}`).catch(() => {});
}
