// Prepares a function body for evaluation in a compartment.
import type { Node } from 'acorn';
import { simple } from 'acorn-walk';
import type { ModuleCode } from '../sandbox/protocol.ts';
import { locateOffset, nodeOf, type Syntax } from './syntax.ts';
import type { Code } from './transform.ts';

// The module's wrapper declares the first two, and the rest cannot be declared.
const NEVER_FREE = new Set(['module', 'exports', 'globalThis', 'undefined', 'eval', 'arguments']);

// A compartment refuses text that looks like an HTML comment, `import(` or `eval(`, even inside a
// string. An escaped last letter means the same in a string, a pattern and a name.
const REFUSED_LAST_LETTER =
  /(?<=<!-)-|(?<=--)>|(?<=\bimpor)t(?=\s*(?:\(|\/[/*]))|(?<=\beva)l(?=\s*\()/g;

export interface CompiledModule {
  module: ModuleCode;
  locate: Code['locate'];
}

function listFreeNames({ program, freeReferences }: Syntax): ModuleCode['freeNames'] {
  const probed = new Set<Node>();
  simple(program, {
    UnaryExpression: ({ operator, argument }) => operator === 'typeof' && probed.add(argument),
  });
  const uses = new Map<string, ModuleCode['freeNames'][number]['use']>();
  for (const reference of freeReferences) {
    const { name } = reference.identifier;
    if (NEVER_FREE.has(name) || uses.get(name) === 'assigned') continue;
    if (reference.isWriteOnly()) uses.set(name, 'assigned');
    else if (probed.has(nodeOf(reference))) uses.set(name, 'probed');
    else if (!uses.has(name)) uses.set(name, 'read');
  }
  return [...uses].map(([name, use]) => ({ name, use }));
}

/** `text` is the syntax's own, after edits that kept its length. */
export function packModule(syntax: Syntax, text: string, epilogue: string): CompiledModule {
  // In `n-->>1` the arrow is code, and a space will do.
  const operators = new Set<number>();
  simple(syntax.program, { UpdateExpression: ({ end }) => operators.add(end) });
  const shifts: { after: number; by: number }[] = [];
  let added = 0;
  const body = text.replace(REFUSED_LAST_LETTER, (letter, offset: number) => {
    const escape = `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const replacement = operators.has(offset) ? ` ${letter}` : escape;
    added += replacement.length - 1;
    shifts.push({ after: offset + added, by: added });
    return replacement;
  });
  return {
    module: { body: body + epilogue, freeNames: listFreeNames(syntax) },
    locate({ line, column }) {
      const linesBefore = body.split('\n', line - 1);
      const offset = linesBefore.reduce((sum, { length }) => sum + length + 1, column - 1);
      const shift = shifts.findLast(({ after }) => after <= offset)?.by ?? 0;
      return offset < body.length ? locateOffset(syntax.code, offset - shift) : null;
    },
  };
}
