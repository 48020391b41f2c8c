import { Grader } from '../../grader/index.ts';
import { readSettings } from '../../platform/settings.ts';

const SIGNALS = { SIGINT: 130, SIGTERM: 143 };

/** Runs `work` with a grader of its own, and leaves no sandbox behind, after Ctrl-C either. */
export async function withGrader<T>(work: (grader: Grader) => Promise<T>): Promise<T> {
  const grader = await Grader.start({ strict: readSettings().strictSandbox });
  for (const [signal, code] of Object.entries(SIGNALS)) {
    process.once(signal, () => void grader.close().then(() => process.exit(code)));
  }
  try {
    return await work(grader);
  } finally {
    await grader.close();
  }
}
