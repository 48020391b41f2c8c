/** A command line that the user can paste into a shell, begun the way that they began this one. */
export function formatCommand(...words: string[]): string {
  const program = process.env.npm_command ? 'npx tailbound' : 'tailbound';
  return [program, ...words.map(quoteForShell)].join(' ');
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
