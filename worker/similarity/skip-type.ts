// Each function gives the position after a piece of type syntax, or its start if there is none.
import { isName } from './token.ts';

/** Bounds every look ahead, so that unclosed brackets cannot make the cost quadratic. */
const MAX_GROUP_TOKENS = 200;

const NESTING = new Map([
  ['(', 1],
  ['[', 1],
  ['{', 1],
  ['<', 1],
  [')', -1],
  [']', -1],
  ['}', -1],
  ['>', -1],
  ['>>', -2],
  ['>>>', -3],
]);

export function skipType(texts: string[], start: number): number {
  let at = start;
  for (;;) {
    while (/^(readonly|keyof|typeof|asserts|[|&-])$/.test(texts[at] ?? '')) at++;
    const first = texts[at] ?? '';
    const isWord = isName(first) || /^(0|""|null|void|this|true|false|const)$/.test(first);
    const end = isWord ? at + 1 : skipGroup(texts, at);
    if (end === at) return at;
    at = end;
    const isSignature = first === '(' && texts[at] === '=>';
    if (texts[at] === '<') at = skipGroup(texts, at);
    while (texts[at] === '[' && texts.slice(at, at + 3).includes(']')) {
      at = texts.indexOf(']', at) + 1;
    }
    if (!isSignature && !/^([|&.]|is)$/.test(texts[at] ?? '')) return at;
    at++;
  }
}

/** Skips from an opening bracket to its partner, unless what is between can only be code. */
export function skipGroup(texts: string[], start: number): number {
  if (NESTING.get(texts[start]) !== 1) return start;
  let depth = 0;
  let braces = 0;
  for (let at = start; at < Math.min(texts.length, start + MAX_GROUP_TOKENS); at++) {
    const text = texts[at];
    braces += Number(text === '{') - Number(text === '}');
    if (text === '&&' || text === '||' || (text === ';' && braces === 0)) break;
    depth += NESTING.get(text) ?? 0;
    if (depth <= 0) return texts[start] !== '<' || text.startsWith('>') ? at + 1 : start;
  }
  return start;
}
