// Turns a module's exports into plain declarations. Every edit keeps the text's length and lines,
// so the source map still holds.
import type { ExportDefaultDeclaration, Identifier, Literal, Program } from 'acorn';

export interface Edit {
  start: number;
  end: number;
  /** Padded with spaces to the length of what it replaces. */
  text?: string;
}

export interface Exports {
  edits: Edit[];
  /** From exported name, `default` too, to the local one. Declarations keep their own names. */
  locals: Map<string, string>;
}

const DEFAULT_EXPORT = '$default';

export function findExports(program: Program): Exports {
  const edits: Edit[] = [];
  const locals = new Map<string, string>();
  for (const statement of program.body) {
    const { start, end } = statement;
    if (statement.type === 'ImportDeclaration') {
      edits.push({ start, end, text: ';' });
    } else if (statement.type === 'ExportNamedDeclaration') {
      edits.push({ start, end: statement.declaration?.start ?? end, text: ';' });
      for (const { exported, local } of statement.specifiers) {
        locals.set(nameOf(exported), nameOf(local));
      }
    } else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const keywords = { start, end: start + 'export default'.length };
      const isDeclaration = declaration.type.endsWith('Declaration');
      const name = isDeclaration && 'id' in declaration ? declaration.id?.name : undefined;
      locals.set('default', name ?? DEFAULT_EXPORT);
      if (name !== undefined) edits.push(keywords);
      else if (!isDeclaration) edits.push({ ...keywords, text: `var ${DEFAULT_EXPORT}=` });
      // As an expression it would run into the next statement, so it stays a declaration.
      else edits.push(nameAnonymous(statement));
    }
  }
  return { edits, locals };
}

function nameAnonymous({ start, declaration }: ExportDefaultDeclaration): Edit {
  const keywords =
    declaration.type === 'FunctionDeclaration'
      ? `${declaration.async ? 'async ' : ''}function${declaration.generator ? '*' : ''}`
      : 'class';
  return { start, end: declaration.start + keywords.length, text: `${keywords} ${DEFAULT_EXPORT}` };
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

/** Where edits overlap, the one that starts first, and then the longer one, wins. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  for (const { start, end, text: replacement = '' } of edits.toSorted(byStartThenLength)) {
    if (start < result.length) continue;
    const rest = text.slice(start + replacement.length, end).replace(/[^\n]/g, ' ');
    result += text.slice(result.length, start) + replacement + rest;
  }
  return result + text.slice(result.length);
}

function byStartThenLength(a: Edit, b: Edit): number {
  return a.start - b.start || b.end - a.end;
}
