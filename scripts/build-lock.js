import { readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from './build-stamp.js';

// A symbolic link is made atomically together with its target, here the holder's process id.
const lock = join(root, '.build-lock');

function tryLock() {
  try {
    symlinkSync(String(process.pid), lock);
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  try {
    process.kill(Number(readlinkSync(lock)), 0);
  } catch (error) {
    if (error.code === 'ESRCH') unlock();
  }
  return false;
}

function unlock() {
  rmSync(lock, { force: true });
}

/** Runs `work` while no other process installs or builds in this checkout. */
export async function withBuildLock(work) {
  while (!tryLock()) await sleep(100);
  process.once('exit', unlock);
  try {
    await work();
  } finally {
    process.off('exit', unlock);
    unlock();
  }
}
