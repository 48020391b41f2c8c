// Every example is published. test/questions grades answers to them.
import { expect } from '@jest/globals';
import { publishFiles } from '../../harness/authoring.ts';
import { readCourse } from '../../harness/term.ts';

export async function followQuestions({ examples, site }) {
  const { course, instructor, student } = await site.createCourse();
  const kinds = [];
  for (const { text } of examples.takeAll(({ language }) => language === 'markdown')) {
    const slug = `question-${kinds.length}`;
    await publishFiles(instructor, course, slug, { 'question.md': text });
    const { question } = await readCourse(student, course, `question(slug: "${slug}") { kind }`);
    kinds.push(question.kind);
  }
  expect(kinds).toEqual(['SINGLE_CHOICE', 'MULTIPLE_CHOICE', 'NUMERIC', 'WRITTEN']);
}
