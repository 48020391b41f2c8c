// The values that differ from student to student.
import { z } from 'zod';
import { numberField } from './fields.ts';
import type { Values } from './formula.ts';
import type { FrontMatter } from './front-matter.ts';
import type { Parameter } from './question.ts';

export const MAX_PARAMETERS = 8;
/** Few enough to try the key on every one. */
export const MAX_VARIANTS = 2000;

const valuesField = z.union(
  [
    z.array(numberField),
    z.strictObject({ from: numberField, to: numberField, step: numberField.default(1) }),
  ],
  'Write a list of numbers such as [2, 3, 5], or a range such as { from: 2, to: 9, step: 1 }.',
);

const parametersField = z
  .record(z.string(), valuesField, 'Name each parameter, as in "n: [2, 3, 5]".')
  .default({});

export function readParameters(matter: FrontMatter): Parameter[] | null {
  const names = matter.listNames('parameters');
  if (names.length > MAX_PARAMETERS) {
    matter.report(['parameters'], `Give ${MAX_PARAMETERS} parameters at most.`);
    return null;
  }
  const misnamed = names.filter((name) => name === 'key' || !/^[A-Za-z]\w{0,29}$/.test(name));
  for (const name of misnamed) {
    matter.report(
      ['parameters', name],
      'A name is a letter and up to 29 more letters, digits or underscores, and is not "key".',
    );
  }
  const given = matter.read('parameters', parametersField);
  if (given === null) return null;
  const parameters = Object.entries(given).map(([name, list]) => {
    const values = Array.isArray(list) ? list : expandRange(list);
    if (values.length === 0) {
      matter.report(
        ['parameters', name],
        'There is no value. A range needs from ≤ to and step > 0.',
      );
    }
    return { name, values };
  });
  const variants = parameters.reduce((product, { values }) => product * values.length, 1);
  if (variants > MAX_VARIANTS) {
    matter.report(['parameters'], `The values combine in over ${MAX_VARIANTS} ways. Give fewer.`);
  }
  return variants === 0 || variants > MAX_VARIANTS ? null : parameters;
}

/** Stops just past the limit. Rounding makes 0.1 + 0.2 the 0.3 that the author meant. */
function expandRange({ from, to, step }: { from: number; to: number; step: number }): number[] {
  if (step <= 0 || from > to) return [];
  const length = Math.min(Math.floor((to - from) / step + 1e-9) + 1, MAX_VARIANTS + 1);
  const scale = Math.max(Math.abs(from), Math.abs(to), step);
  const places = Math.min(100, Math.max(0, 13 - Math.ceil(Math.log10(scale))));
  return Array.from({ length }, (_, i) => Number((from + i * step).toFixed(places)) || 0);
}

export function listVariants(parameters: Parameter[]): Values[] {
  return parameters.reduce<Values[]>(
    (variants, { name, values }) =>
      variants.flatMap((variant) => values.map((value) => new Map(variant).set(name, value))),
    [new Map()],
  );
}
