import { once } from 'node:events';
import { withDeadline } from '../../platform/with-deadline.ts';

/** A part whose server is gone may never confirm that it has closed. */
const CLOSE_MS = 30_000;

interface Closable {
  close(): Promise<void>;
}

/** The parts of a server process. They are closed in the reverse of the order that they opened. */
export class Lifetime {
  readonly #parts: Closable[] = [];
  readonly #ending = new AbortController();
  #failure: Error | undefined;
  /** Aborted once the process has been told to stop, or has failed. */
  readonly signal = this.#ending.signal;

  /** Runs `work`, then closes every part, whether or not it threw. */
  static async run(work: (lifetime: Lifetime) => Promise<void>): Promise<void> {
    const lifetime = new Lifetime();
    // The handlers stay, since under `npm start` one Ctrl-C arrives twice.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => lifetime.#ending.abort());
    }
    try {
      await work(lifetime);
    } finally {
      for (const part of lifetime.#parts.reverse()) {
        await withDeadline(part.close(), CLOSE_MS).catch((error: Error) =>
          console.error(`warning: could not stop in good order: ${error.message}`),
        );
      }
      // A client that is still trying to reach a lost server must not keep us alive.
      setTimeout(() => process.exit(), 1000).unref();
    }
  }

  own<Part extends Closable>(part: Part): Part {
    this.#parts.push(part);
    return part;
  }

  fail(error: Error): void {
    if (!this.signal.aborted) this.#failure = error;
    this.#ending.abort();
  }

  /** Waits for a signal, or throws what `fail` was given. */
  async waitForEnd(): Promise<void> {
    if (!this.signal.aborted) await once(this.signal, 'abort');
    if (this.#failure) throw this.#failure;
  }
}
