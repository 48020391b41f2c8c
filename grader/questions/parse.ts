// From the text of a question file to a Question, or to all that is wrong with it.
import { createHash } from 'node:crypto';
import { MAX_SOURCE_BYTES, normalizeText } from '../compile/source-text.ts';
import { kindField, textField } from './fields.ts';
import { openFrontMatter } from './front-matter.ts';
import { readDetails } from './kinds.ts';
import type { Question, QuestionDefect } from './question.ts';
import { splitSections, trimSection } from './sections.ts';

export const MAX_DEFECTS = 100;

export type ParsedQuestion =
  { ok: true; question: Question } | { ok: false; defects: QuestionDefect[] };

export function parseQuestion(slug: string, fileText: string): ParsedQuestion {
  const text = normalizeText(fileText);
  if (Buffer.byteLength(text) > MAX_SOURCE_BYTES) {
    return reject([
      {
        line: 1,
        message: `The question is larger than the limit of ${MAX_SOURCE_BYTES / 1024} KiB.`,
      },
    ]);
  }
  const lines = text.trimEnd().split('\n');
  const open = lines.findIndex((line) => line.trim() !== '');
  const close = lines.findIndex((line, at) => at > open && line.trimEnd() === '---');
  if (close === -1 || lines[open].trimEnd() !== '---') {
    return reject([
      { line: 1, message: 'Start the file with front matter, between two lines of "---".' },
    ]);
  }

  const defects: QuestionDefect[] = lines.flatMap((line, at) =>
    /(?!\t)[\p{Cc}\p{Cs}]/u.test(line)
      ? [{ line: at + 1, message: 'This line holds a control character. Remove it.' }]
      : [],
  );
  const sections = splitSections(lines, close + 1, defects);
  const prompt = trimSection(sections.prompt);
  const explanation = trimSection(sections.explanation);
  if (prompt === '') {
    defects.push({ line: close + 1, message: 'Write the prompt below the front matter.' });
  }
  if (explanation === '') {
    defects.push({ line: lines.length, message: 'Add a section "## Explanation", with text.' });
  }

  const matter = openFrontMatter(lines.slice(0, close).join('\n'), defects);
  if (matter === null) return reject(defects);
  const title = matter.read('title', textField(200));
  const source = matter.read('source', textField(500).optional()) ?? null;
  const kind = matter.read('kind', kindField);
  const details = kind && readDetails(kind, matter, sections, defects);
  if (title === null || details === null || defects.length > 0) return reject(defects);

  const content = { title, source, prompt, explanation, ...details };
  const version = createHash('sha256').update(JSON.stringify(content)).digest('hex');
  return { ok: true, question: { slug, version, ...content } };
}

function reject(defects: QuestionDefect[]): ParsedQuestion {
  return { ok: false, defects: defects.sort((a, b) => a.line - b.line).slice(0, MAX_DEFECTS) };
}
