// Prepares a function body for evaluation in a compartment.
import type { Node } from 'acorn';
import { simple } from 'acorn-walk';
import type { ModuleCode } from '../sandbox/protocol.ts';
import { nodeOf, type Syntax } from './syntax.ts';

// The module's wrapper declares the first two, and the rest cannot be declared.
const NEVER_FREE = new Set(['module', 'exports', 'globalThis', 'undefined', 'eval', 'arguments']);

export function listFreeNames({ program, freeReferences }: Syntax): ModuleCode['freeNames'] {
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

/**
 * A compartment refuses text that looks like an HTML comment, `import(` or `eval(`, even inside a
 * string. In esbuild's spaced output the first occurs only in literals, and an escaped last letter
 * means the same in a string, a pattern and a name.
 */
export function escapeRefusedText(body: string): string {
  return body.replace(
    /(?<=<!-)-|(?<=--)>|(?<=\bimpor|\beva)[tl](?=\s*(?:\(|\/[/*]))/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
