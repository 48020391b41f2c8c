// The example of each kind in docs/questions.md.
import { readFileSync } from 'node:fs';
import { parseQuestion } from '../../grader/questions/index.ts';

const manual = readFileSync(new URL('../../docs/questions.md', import.meta.url), 'utf8');

export const examples = [...manual.matchAll(/```markdown\n(.*?)```/gs)].map((match) => match[1]);
export const [single, multiple, numeric, written] = examples;

export function parse(text) {
  const parsed = parseQuestion('example', text);
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.defects));
  return parsed.question;
}
