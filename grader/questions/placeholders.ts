// {{n}} in a numeric question's text stands for the student's value of n.
import { suggestNearest } from '../nearest.ts';
import type { Values } from './formula.ts';
import type { QuestionDefect } from './question.ts';
import type { Section } from './sections.ts';

const PLACEHOLDER = /\{\{ ?([A-Za-z]\w{0,29}) ?\}\}/g;

export function fillPlaceholders(text: string, values: Values): string {
  return text.replace(PLACEHOLDER, (whole, name: string) => String(values.get(name) ?? whole));
}

export function listPlaceholders(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map((match) => match[1]);
}

export function checkPlaceholders(section: Section, names: string[]): QuestionDefect[] {
  return section.text.split('\n').flatMap((text, offset) =>
    [...text.matchAll(PLACEHOLDER)].flatMap(({ 0: whole, 1: name, index }) => {
      const report = (message: string): QuestionDefect[] => [
        { line: section.line + offset, message },
      ];
      if (!names.includes(name)) {
        return name === 'key'
          ? report('{{key}} would show the answer. Use it in the explanation only.')
          : report(`${whole} is not a parameter.${suggestNearest(name, names)}`);
      }
      return /\^$|\S_$/.test(text.slice(Math.max(0, index - 2), index))
        ? report(`After ^ or _, write {${whole}}, or only the first digit is raised or lowered.`)
        : [];
    }),
  );
}
