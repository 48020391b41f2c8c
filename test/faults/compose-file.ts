import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** docker-compose.yml, with `${NAME:-default}` and `${NAME:?error}` filled in as Compose would. */
export function readComposeFile(variables) {
  const fill = (_match, name, operator, text) => {
    if (variables[name]) return variables[name];
    if (operator === '?') throw new Error(text);
    return text;
  };
  return parse(
    readFileSync('docker-compose.yml', 'utf8'),
    (_key, value) =>
      typeof value === 'string' ? value.replace(/\$\{(\w+):([-?])([^}]*)\}/g, fill) : value,
    { merge: true },
  );
}
