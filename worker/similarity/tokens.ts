// Turns source text into what a disguise leaves alone. Nothing is parsed: the cost is linear, and
// a syntax error spoils only its own surroundings.
import jsTokens from 'js-tokens';
import { MAX_SOURCE_BYTES, normalizeText } from '../../grader/index.ts';
import { stripTypes } from './strip-types.ts';
import { isName, type Token } from './token.ts';

const GLOBALS =
  /^(Math|Number|BigInt|Object|Array|Map|Set|Infinity|(Big)?(Int|Uint|Float)\d+Array)$/;

/** Members that cannot be renamed. */
const BUILT_IN_MEMBERS = new Set(
  [Math, Array, Array.prototype, Map.prototype, Set.prototype, String.prototype].flatMap((owner) =>
    Object.getOwnPropertyNames(owner),
  ),
);

const SYNONYMS = new Map([
  ['const', 'let'],
  ['var', 'let'],
  ['===', '=='],
  ['!==', '!='],
]);

/** Marks that can mostly be added or left out at will. */
const OPTIONAL = new Set([';', '{', '}', ')', 'export']);

export function tokenize(source: string): Token[] {
  const tokens = stripTypes(scan(source));
  const textAt = (at: number): string => tokens[at]?.text ?? '';
  return tokens.flatMap(({ text, line }, at) => {
    const isTrailingComma = text === ',' && /^[)\]}]$/.test(textAt(at + 1));
    if (OPTIONAL.has(text) || isTrailingComma) return [];
    // Of the parentheses, only the one that opens a call's arguments is kept.
    if (text === '(' && (!isName(textAt(at - 1)) || textAt(at + 1) === ')')) return [];
    const isFixed = /^\??\.$/.test(textAt(at - 1))
      ? BUILT_IN_MEMBERS.has(text)
      : GLOBALS.test(text);
    return { text: isName(text) && !isFixed ? 'name' : (SYNONYMS.get(text) ?? text), line };
  });
}

function scan(source: string): Token[] {
  // After the "!" of a non-null assertion, the scanner would take a division for a pattern.
  const code = normalizeText(source.slice(0, MAX_SOURCE_BYTES)).replace(
    /(?<=[\w$)\]])!+(?![!=\w$(])/g,
    ' ',
  );
  const tokens: Token[] = [];
  let line = 1;
  for (const { type, value } of jsTokens(code)) {
    if (type === 'IdentifierName' || type === 'Punctuator') tokens.push({ text: value, line });
    else if (type === 'PrivateIdentifier') tokens.push({ text: 'name', line });
    else if (type === 'NumericLiteral') tokens.push({ text: '0', line });
    else if (/Literal|Template/.test(type)) tokens.push({ text: '""', line });
    if (value.includes('\n')) line += value.split('\n').length - 1;
  }
  return tokens;
}
