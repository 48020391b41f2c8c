// The example of each kind in docs/questions.md.
import { parseQuestion } from '../../grader/questions/index.ts';
import { readPage } from '../docs/pages.ts';

export const examples = readPage('docs/questions.md').blocks.map(({ text }) => text);
export const [single, multiple, numeric, written] = examples;

export function parse(text) {
  const parsed = parseQuestion('example', text);
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.defects));
  return parsed.question;
}
