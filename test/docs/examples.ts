// An example is one command of a shell block, or any other block as a whole.
import { expect } from '@jest/globals';
import { isExcused } from './not-run.ts';
import { readPage } from './pages.ts';

/** A command is its own name. An operation has its GraphQL name, and a file its path. */
export function listExamples(page) {
  return readPage(page).blocks.flatMap(({ language, fileName, text }) => {
    if (language === 'sh') {
      return splitCommands(text).map((line) => ({ page, language, name: line, text: line }));
    }
    const operation = language === 'graphql' ? /^\w+ (\w+)/.exec(text)?.[1] : undefined;
    return [{ page, language, fileName, name: fileName ?? operation ?? text, text }];
  });
}

function splitCommands(script) {
  return script
    .replace(/\\\n\s*/g, '')
    .split('\n')
    .map((line) => line.replace(/(^|\s+)#.*/, ''))
    .filter(Boolean);
}

/** Hands out the examples of some pages, and knows which nobody has asked for. */
class Examples {
  constructor(pages) {
    this.all = pages.flatMap(listExamples);
    this.untaken = new Set(this.all);
  }

  /** The text of the one example that has this name, or whose name begins with these words. */
  take(words) {
    const found = this.takeAll(({ name }) => `${name} `.startsWith(`${words} `));
    if (found.length !== 1) throw new Error(`${found.length} examples are named "${words}".`);
    return found[0].text;
  }

  takeAll(isWanted) {
    const found = this.all.filter(isWanted);
    for (const example of found) this.untaken.delete(example);
    return found;
  }
}

/** A walkthrough follows some pages as a reader would, and must take every example in them. */
export async function walkThrough(pages, follow, reader) {
  const examples = new Examples(pages);
  await follow({ examples, ...reader });
  expectExcused([...examples.untaken]);
}

export function expectExcused(examples) {
  const notRun = examples.filter((example) => !isExcused(example));
  expect(notRun.map(({ page, name }) => `${page}: ${name}`)).toEqual([]);
}
