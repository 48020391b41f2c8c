import { waitFor } from './wait-for.ts';

export const toFileList = (files) => Object.entries(files).map(([path, text]) => ({ path, text }));

/** `front` is YAML. The explanation is marked, so that a leak is easy to find. */
export function writeQuestion(front, prompt = 'Which?', more = '') {
  const text = `---\ntitle: A question\n${front}\n---\n${prompt}\n${more}\n## Explanation\nSECRET reason\n`;
  return { 'question.md': text };
}

export const yesOrNo = (right = 'Aye') =>
  writeQuestion(
    `kind: single-choice\nshuffle: false\nchoices:\n${['Aye', 'Nay'].map((text) => `  - { text: ${text}, correct: ${text === right} }`).join('\n')}`,
  );

export const essay = (points = 3) =>
  writeQuestion(
    `kind: written\nrubric:\n  - { text: SECRET idea, points: ${points} }\n  - { text: SECRET step, points: 1 }`,
    'Prove it.',
    '## Model answer\nSECRET proof',
  );

export function awaitValidation(author, id) {
  const query = `{ validation(id: "${id}") { id status fault result { defects { file line message } } } }`;
  return waitFor(async () => {
    const validation = await author.get(query);
    return !['QUEUED', 'RUNNING'].includes(validation.status) && validation;
  });
}

export async function validateFiles(author, course, slug, files) {
  await author.mutate('saveDraft', { course, slug, files: toFileList(files) }, '{ id }');
  const { id } = await author.mutate('validateDraft', { course, slug }, '{ id }');
  return awaitValidation(author, id);
}

/** Into the set `coins`, which is open, unless the options say otherwise. */
export async function publishFiles(author, course, slug, files, options = {}) {
  const { result } = await validateFiles(author, course, slug, files);
  if (result?.defects.length !== 0) throw new Error(JSON.stringify(result));
  const input = { course, slug, problemSet: 'coins', ...options };
  return author.mutate('publishDraft', input, '{ version isPinned }');
}
