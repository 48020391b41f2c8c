// The YAML at the top of a question. Every scalar is read as text, so that a choice such as "1.50"
// or "true" stays as written. Fields are checked one by one, so that no defect hides another.
import { isAlias, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import type { z } from 'zod';
import { suggestNearest } from '../nearest.ts';
import type { QuestionDefect } from './question.ts';

export const MAX_FRONT_MATTER_BYTES = 16 * 1024;

export interface FrontMatter {
  /** Null, with a defect reported, if the field does not fit. */
  read<T>(name: string, schema: z.ZodType<T>): T | null;
  /** The names within a field, whatever their values. */
  listNames(name: string): string[];
  report(path: PropertyKey[], message: string): void;
  reportUnknown(known: string[]): void;
}

/** The text starts at the file's first line, so that line numbers agree. */
export function openFrontMatter(text: string, defects: QuestionDefect[]): FrontMatter | null {
  const fail = (message: string): null => {
    defects.push({ line: 1, message });
    return null;
  };
  if (Buffer.byteLength(text) > MAX_FRONT_MATTER_BYTES) {
    return fail(
      `The front matter is larger than the limit of ${MAX_FRONT_MATTER_BYTES / 1024} KiB.`,
    );
  }
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0): number => Math.max(1, lineCounter.linePos(offset).line);
  const document = parseDocument(text, {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const before = defects.length;
  for (const { pos, message } of [...document.errors, ...document.warnings]) {
    const advice = "Check the indentation, and put text with : or \\ in 'single quotes'.";
    defects.push({ line: lineAt(pos[0]), message: `Invalid YAML: ${message}. ${advice}` });
  }
  if (defects.length > before) return null;
  visit(document, (_key, node, path) => {
    const refuse = (message: string): symbol => {
      defects.push({ line: lineAt(isNode(node) ? node.range?.[0] : 0), message });
      return visit.BREAK;
    };
    if (path.length > 12) return refuse('The front matter is nested too deeply.');
    if (isAlias(node)) {
      return refuse(
        "YAML aliases are not allowed. Put text that starts with * in 'single quotes'.",
      );
    }
  });
  if (defects.length > before) return null;
  if (!isMap(document.contents)) {
    return fail('The front matter must list fields, such as "title: …".');
  }
  const fields = document.toJS({ maxAliasCount: 0 }) as Record<string, unknown>;

  function findLine(path: PropertyKey[]): number {
    if (path.length === 0) return 1;
    const parent = document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) ? lineAt(node.range?.[0]) : findLine(path.slice(0, -1));
  }

  function report(path: PropertyKey[], message: string): void {
    const name = path
      .filter((step) => typeof step === 'string')
      .join('.')
      .slice(0, 80);
    defects.push({ line: findLine(path), message: `${name}: ${message}` });
  }

  return {
    report,
    read(name, schema) {
      const result = schema.safeParse(fields[name]);
      if (result.success) return result.data;
      if (fields[name] === undefined) report([name], 'This field is missing. Add it.');
      else for (const issue of result.error.issues) report([name, ...issue.path], issue.message);
      return null;
    },
    listNames: (name) => (isMap(document.get(name)) ? Object.keys(fields[name] as object) : []),
    reportUnknown(known) {
      for (const name of Object.keys(fields).filter((field) => !known.includes(field))) {
        report([name], `This kind of question has no such field.${suggestNearest(name, known)}`);
      }
    },
  };
}
