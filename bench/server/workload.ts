// Distinct submissions, right and wrong by turns, and their way into the server.
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { z } from 'zod';
import { request } from '../../cli/client/request.ts';
import type { ProblemPackage } from '../../grader/index.ts';
import type { Installation } from './installation.ts';

const SUBMIT = 'mutation ($input: SubmitInput!) { submit(input: $input) { id } }';
const submittedSchema = z.object({ submit: z.object({ id: z.string() }) });

export class Workload {
  readonly #site: Installation;
  readonly #problems: ProblemPackage[];
  #made = 0;

  constructor(site: Installation, problems: ProblemPackage[]) {
    this.#site = site;
    this.#problems = problems;
  }

  /** Each is other code, so each has seeds of its own. */
  async submit(problem: ProblemPackage, source: string): Promise<{ id: string; student: number }> {
    const { students } = this.#site;
    const student = this.#made % students.length;
    const input = {
      course: 'demo',
      problem: problem.slug,
      source: `${source}\nexport const copy = ${this.#made++};`,
    };
    const { submit } = await request(students[student], submittedSchema, SUBMIT, { input });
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
    return this.#site.db.run.count({ where: { status: { in: ['QUEUED', 'RUNNING'] } } });
  }

  /** Returns when at most `left` are unfinished. */
  async drain(left = 0, meanwhile?: () => Promise<void>): Promise<void> {
    const deadline = Date.now() + 30 * 60_000;
    while ((await this.countUnfinished()) > left) {
      if (Date.now() > deadline) throw new Error('The queue did not drain in half an hour.');
      await Promise.all([meanwhile?.(), sleep(250)]);
    }
    const errored = await this.#site.db.run.count({ where: { status: 'ERRORED' } });
    if (errored > 0) throw new Error(`${errored} runs ended in ERRORED.`);
  }
}
