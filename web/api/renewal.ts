// When a sign-in expires, requests wait here while a dialog asks for the password. The page
// underneath stays as it is, with all that was typed into it.
import { useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();
let waiting: (() => void)[] = [];

function setWaiting(next: (() => void)[]): void {
  waiting = next;
  for (const listener of listeners) listener();
}

function listen(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function awaitRenewal(): Promise<void> {
  return new Promise((resolve) => setWaiting([...waiting, resolve]));
}

export function finishRenewal(): void {
  for (const resume of waiting) resume();
  setWaiting([]);
}

export function useNeedsRenewal(): boolean {
  return useSyncExternalStore(listen, () => waiting.length > 0);
}
