// What can be wrong with a problem's definition, before any trial has run.
import type { CaseOutline, Measure, Outline } from '../sandbox/protocol.ts';
import { findClaimDefect } from '../stats/index.ts';
import { claimOf, findErrorRates } from './error-budget.ts';

export interface OutlineDefect {
  /** A name or key to look for in problem.ts. */
  about: string;
  message: string;
}

export function findDefects(outline: Outline, reservedCheck: string): OutlineDefect[] {
  const { cases, checks } = outline;
  const defects: OutlineDefect[] = [];
  const add = (about: string, message: string): void => void defects.push({ about, message });

  if (!cases.some(({ sample }) => sample)) {
    add('cases', 'Mark at least one case with sample: true.');
  }
  if (checks.every(({ weight }) => weight === 0)) {
    add('checks', 'Give at least one check a weight.');
  }
  cases.forEach(({ name }, at) => {
    if (cases.findIndex((other) => other.name === name) < at) {
      add(name, `Two cases are named "${name}".`);
    }
  });

  const errors = findErrorRates(outline);
  for (const { name } of checks) {
    if (name === reservedCheck) add(name, `"${name}" is built in. Give the check another name.`);
    const uses = cases.flatMap((testCase) =>
      testCase.measures
        .filter(({ check }) => check === name)
        .map((measure) => ({ testCase, measure })),
    );
    if (uses.length === 0) add(name, `Check "${name}" applies to no case.`);
    // One defect for each check: the same slip would repeat on every case.
    for (const { testCase, measure } of uses) {
      const claim = claimOf(measure);
      const defect =
        findProbeDefect(testCase, measure) ?? (claim && findClaimDefect(claim, errors));
      if (defect === null) continue;
      add(name, `Check "${name}" on case "${testCase.name}": ${defect}`);
      break;
    }
  }
  return defects;
}

/** The reference is probed apart from the solution, so it meets other inputs. */
function findProbeDefect({ probes, symmetric }: CaseOutline, { test }: Measure): string | null {
  if (!probes || test.kind === 'ALWAYS') return null;
  const cause = 'A probed case gives the reference other inputs, so the two cannot be compared.';
  if (test.kind === 'SAME_AS_REFERENCE') return cause;
  if (symmetric || ('bound' in test && typeof test.bound === 'number')) return null;
  return `${cause} Use a numeric bound, or mark the case symmetric: true if its inputs are all alike to the reference.`;
}

/** Puts a complaint of the schema in the author's terms, by the names along its path. */
export function nameDefect(raw: unknown, path: PropertyKey[], message: string): OutlineDefect {
  let about = String(path.at(0) ?? 'defineProblem');
  const places: string[] = [];
  let value = raw;
  path.forEach((key, at) => {
    value = (value as Record<PropertyKey, unknown> | null | undefined)?.[key];
    const { name, check } = Object(value) as { name?: unknown; check?: unknown };
    const label = check ?? name;
    if (typeof key !== 'number' || typeof label !== 'string') return;
    about = label.slice(0, 60);
    places.push(`${path[at - 1] === 'cases' ? 'case' : 'check'} "${about}"`);
  });
  const field = path.findLast((key) => typeof key === 'string') ?? 'the problem';
  const place = places.length === 0 ? '' : ` of ${places.reverse().join(' on ')}`;
  return { about, message: `The ${field}${place} is not valid: ${message}.` };
}

/** The first line that has `name` as a key, or else as a string. */
export function findLine(source: string, name: string): number | null {
  const lines = source.split('\n').map((line) => line.replace(/["`]/g, "'").trimStart());
  const asKey = lines.findIndex(
    (line) => line.startsWith(`${name}:`) || line.startsWith(`'${name}':`),
  );
  const at = asKey === -1 ? lines.findIndex((line) => line.includes(`'${name}'`)) : asKey;
  return at === -1 ? null : at + 1;
}
