export interface Token {
  text: string;
  line: number;
}

const KEYWORDS = new Set(
  `break case catch class const continue default delete do else export extends false finally for
  function if import in instanceof let new null of return super switch this throw true try typeof
  var void while yield`.split(/\s+/),
);

export function isName(text: string): boolean {
  return /^[\p{ID_Start}$_\\]/u.test(text) && !KEYWORDS.has(text);
}
