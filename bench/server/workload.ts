// Distinct submissions, right and wrong by turns, and their way into the server.
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { z } from 'zod';
import { request } from '../../cli/client/request.ts';
import type { Session } from '../../cli/client/session.ts';
import type { ProblemPackage } from '../../grader/index.ts';
import { unfinished } from '../../platform/unfinished.ts';
import type { Installation } from './installation.ts';

const SUBMIT = 'mutation ($input: SubmitInput!) { submit(input: $input) { id } }';
const submittedSchema = z.object({ submit: z.object({ id: z.string() }) });

/** Other code, and so other seeds. */
export function makeDistinct(source: string, number: number): string {
  return `${source}\nexport const copy${number} = 0;`;
}

interface Draining {
  /** How many may stay unfinished. */
  left?: number;
  meanwhile?: () => Promise<void>;
  isFilling?: () => boolean;
}

export class Workload {
  readonly #site: Installation;
  readonly #problems: ProblemPackage[];
  #made = 0;

  constructor(site: Installation, problems: ProblemPackage[]) {
    this.#site = site;
    this.#problems = problems;
  }

  async submit(problem: ProblemPackage, text: string): Promise<{ id: string; student: Session }> {
    const { students } = this.#site;
    const student = students[this.#made % students.length];
    const source = makeDistinct(text, this.#made++);
    const input = { course: 'demo', problem: problem.slug, source };
    const { submit } = await request(student, submittedSchema, SUBMIT, { input });
    return { id: submit.id, student };
  }

  /** The same mix for the same count. Wrong ones that only wait out the time limit are left out. */
  async submitMix(count: number): Promise<void> {
    await pLimit(4).map(Array(count).keys(), (at) => {
      const problem = this.#problems[at % this.#problems.length];
      const round = Math.floor(at / this.#problems.length);
      const wrong = Object.values(problem.files).filter((text) => /Caught by: [a-z]/.test(text));
      return this.submit(
        problem,
        round % 2 ? wrong[(round >> 1) % wrong.length] : problem.files['reference.ts'],
      );
    });
  }

  countUnfinished(): Promise<number> {
    return this.#site.db.run.count({ where: unfinished });
  }

  async drain({ left = 0, meanwhile, isFilling }: Draining = {}): Promise<void> {
    const deadline = Date.now() + 30 * 60_000;
    while (isFilling?.() || (await this.countUnfinished()) > left) {
      if (Date.now() > deadline) throw new Error('The queue did not drain in half an hour.');
      await Promise.all([meanwhile?.(), sleep(250)]);
    }
    const errored = await this.#site.db.run.count({ where: { status: 'ERRORED' } });
    if (errored > 0) throw new Error(`${errored} runs ended in ERRORED.`);
  }
}
