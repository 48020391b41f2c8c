// Drops imports, types and objects' keys from tokens in one pass. A colon starts a type unless it
// belongs to a conditional, a case or an object's property.
import { skipGroup, skipType } from './skip-type.ts';
import { isName, type Token } from './token.ts';

interface Bracket {
  isObject: boolean;
  /** Conditionals and cases that still wait for their colon. */
  awaitedColons: number;
}

const BEFORE_OBJECT = /^([([,=:?]|\?\?|\|\||&&|\.\.\.|return|yield|const|let|var)$/;
const MODIFIER = /^(public|private|protected|readonly|override|abstract|declare)$/;

export function stripTypes(tokens: Token[]): Token[] {
  const texts = tokens.map(({ text }) => text);
  const kept: Token[] = [];
  const outer: Bracket[] = [];
  let bracket: Bracket = { isObject: false, awaitedColons: 0 };
  for (let at = 0; at < tokens.length;) {
    const text = texts[at];
    const previous = kept.at(-1)?.text ?? '';
    const isAnnotation =
      text === ':' && bracket.awaitedColons === 0 && (!bracket.isObject || previous === ')');
    const end = isAnnotation ? skipAnnotation(texts, at) : skipOtherSyntax(texts, at, previous);
    if (end > at) {
      at = end;
      continue;
    }
    if (text === ':' && bracket.isObject && bracket.awaitedColons === 0) {
      // Renaming turns { a } into { a: b }, so keys go too.
      kept.pop();
      at++;
      continue;
    }
    if (text === '?' || text === 'case') bracket.awaitedColons++;
    else if (text === ':' && bracket.awaitedColons > 0) bracket.awaitedColons--;
    else if (/^[)\]}]$/.test(text)) bracket = outer.pop() ?? bracket;
    else if (/^[([{]$/.test(text)) {
      outer.push(bracket);
      bracket = { isObject: text === '{' && BEFORE_OBJECT.test(previous), awaitedColons: 0 };
    }
    kept.push(tokens[at++]);
  }
  return kept;
}

function skipAnnotation(texts: string[], colon: number): number {
  return texts[colon - 1] === 'default' ? colon : skipType(texts, colon + 1);
}

function skipOtherSyntax(texts: string[], at: number, previous: string): number {
  const [text, next = ''] = [texts[at], texts.at(at + 1)];
  if (previous === '.') return at;
  if (text === '?' && /^[:,)]$/.test(next)) return at + 1;
  if (MODIFIER.test(text) && isName(next)) return at + 1;
  if (text === 'export' && next === '{') return skipGroup(texts, at + 1);
  if (text === 'import') return at + 1 + texts.slice(at, at + 100).indexOf('""');
  if (text === 'as' || text === 'satisfies' || text === 'implements') {
    return isName(previous) || /^([)\]}0]|""|null|this)$/.test(previous)
      ? skipType(texts, at + 1)
      : at;
  }
  if ((text === 'type' || text === 'interface') && isName(next)) {
    const afterName = skipType(texts, at + 1);
    if (texts[afterName] === '=') return skipType(texts, afterName + 1);
    return skipGroup(
      texts,
      texts[afterName] === 'extends' ? skipType(texts, afterName + 1) : afterName,
    );
  }
  if (text === '<') {
    const end = skipGroup(texts, at);
    if (/^([({;]|extends|implements)$/.test(texts[end] ?? '')) return end;
  }
  return at;
}
