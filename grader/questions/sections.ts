// The Markdown below the front matter: first the prompt, then sections under "##" headings.
import type { QuestionDefect } from './question.ts';

export interface Section {
  text: string;
  /** The line of the file on which the text starts. */
  line: number;
}

export type Sections = { prompt: Section } & Partial<
  Record<'explanation' | 'model answer', Section>
>;

export function splitSections(lines: string[], start: number, defects: QuestionDefect[]): Sections {
  const sections: Sections = { prompt: { text: '', line: start + 1 } };
  let current = sections.prompt;
  let fence: string | null = null;
  for (let at = start; at < lines.length; at++) {
    const text = lines[at];
    const mark = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(text.slice(0, 200))?.[1];
    if (fence === null) fence = mark ?? null;
    else if (mark?.startsWith(fence) && text.trim() === mark) fence = null;
    if (fence !== null || !/^ {0,3}##?\s/.test(text)) {
      current.text += `${text}\n`;
      continue;
    }
    const name = text.replace(/[#:]/g, '').trim().toLowerCase();
    current = { text: '', line: at + 2 };
    if (name !== 'explanation' && name !== 'model answer') {
      // Left in the prompt, a section such as "## Solution" would reach students.
      const message =
        'The only sections are "## Explanation" and "## Model answer". Use ### for other headings.';
      defects.push({ line: at + 1, message });
    } else if (sections[name] !== undefined) {
      defects.push({ line: at + 1, message: `There is a second ${name}. Join the two.` });
    } else {
      sections[name] = current;
    }
  }
  return sections;
}

/** Keeps the indent of the first line, which may make it a code block. */
export function trimSection(section: Section | undefined): string {
  const text = section?.text.trimEnd() ?? '';
  return text.slice(text.lastIndexOf('\n', text.search(/\S/)) + 1);
}
