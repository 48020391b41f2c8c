// Keeps sandboxes started ahead of time. Each serves one run and is then killed.
import { PlatformFault } from '../faults.ts';
import type { Runtime } from './runtime.ts';
import { Sandbox } from './sandbox.ts';

export class SandboxPool {
  readonly #runtime: Runtime;
  readonly #warmCount: number;
  readonly #warm: Sandbox[] = [];
  readonly #all = new Set<Sandbox>();
  #isClosed = false;

  constructor(runtime: Runtime, warmCount: number) {
    this.#runtime = runtime;
    this.#warmCount = warmCount;
    this.#refill();
  }

  async use<T>(work: (sandbox: Sandbox) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.#isClosed || signal?.aborted) throw new PlatformFault('Grading was interrupted.');
    const sandbox = this.#take();
    const interrupt = (): void => void sandbox.kill(new PlatformFault('Grading was interrupted.'));
    signal?.addEventListener('abort', interrupt);
    try {
      return await work(sandbox);
    } finally {
      signal?.removeEventListener('abort', interrupt);
      sandbox.kill();
      // Only now, since starting one would take CPU from the run that someone is waiting for.
      void sandbox.closed.then(() => this.#refill());
    }
  }

  /** For code that is all one author's: one sandbox serves the items in turn, for as long as it lives. */
  async useForEach<T>(
    items: T[],
    work: (sandbox: Sandbox, item: T) => Promise<void>,
    signal?: AbortSignal,
  ): Promise<void> {
    let next = 0;
    while (next < items.length) {
      await this.use(async (sandbox) => {
        do await work(sandbox, items[next++]);
        while (next < items.length && sandbox.isAlive);
      }, signal);
    }
  }

  async warmUp(count: number): Promise<void> {
    this.#refill(count);
    await Promise.all(this.#warm.map((sandbox) => sandbox.ready));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    for (const sandbox of this.#all) sandbox.kill();
    await Promise.all([...this.#all].map((sandbox) => sandbox.closed));
  }

  #take(): Sandbox {
    let sandbox = this.#warm.shift();
    while (sandbox?.isAlive === false) sandbox = this.#warm.shift();
    return sandbox ?? this.#start();
  }

  #refill(count = this.#warmCount): void {
    while (!this.#isClosed && this.#warm.length < count) this.#warm.push(this.#start());
  }

  #start(): Sandbox {
    const sandbox = new Sandbox(this.#runtime);
    this.#all.add(sandbox);
    void sandbox.closed.then(() => this.#all.delete(sandbox));
    return sandbox;
  }
}
