// From what a student sent to an Answer. It sees the view alone, so no refusal can hint at the key.
import { normalizeText } from '../compile/source-text.ts';
import { Refusal } from '../faults.ts';
import { readNumber } from './number.ts';
import type { QuestionView } from './pose.ts';
import type { Answer } from './question.ts';

export const MAX_ANSWER_BYTES = 32 * 1024;

export function readAnswer(view: QuestionView, typed: string): Answer {
  const text = normalizeText(typed).trimEnd();
  if (Buffer.byteLength(text) > MAX_ANSWER_BYTES) {
    throw new Refusal(`The answer is larger than the limit of ${MAX_ANSWER_BYTES / 1024} KiB.`);
  }
  if (text === '') throw new Refusal('The answer is empty. Write one and send it again.');
  if (text.includes('\0') || /\p{Cs}/u.test(text)) {
    throw new Refusal('The answer is not plain text. Save it as UTF-8 and send it again.');
  }
  if (view.kind === 'written') return { kind: view.kind, text };
  if (view.kind === 'numeric') {
    return { kind: view.kind, text: text.trim(), value: readNumber(text.trim()) };
  }
  const offered = view.choices.map(({ label }) => label);
  const words = text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/\bAND\b/g, ' ');
  const letters = [...words.replace(/[\s\p{Cf},;.()]/gu, '')];
  const labels = offered.filter((label) => letters.includes(label));
  if (labels.length === 0 || letters.some((letter) => !offered.includes(letter))) {
    throw new Refusal(
      `Answer with the letter of each choice you pick, from A to ${offered.at(-1)}.`,
    );
  }
  if (view.kind === 'single-choice' && labels.length > 1) {
    throw new Refusal(`Pick one choice, not ${labels.length}.`);
  }
  return { kind: view.kind, labels };
}
