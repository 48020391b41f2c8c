// The type checker types a misspelt field as unknown, and does not see a misspelt argument at all.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { buildSchema, parse, validate } from 'graphql';

test('every operation of the web app is valid against schema.graphql', () => {
  const texts = readdirSync('web', { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => [...readFileSync(`web/${path}`, 'utf8').matchAll(/graphql\(\s*`([^`]+)`/g)])
    .map(([, text]) => text);
  expect(texts.length).toBeGreaterThan(50);
  const schema = buildSchema(readFileSync('schema.graphql', 'utf8'));
  const errors = validate(schema, parse(texts.join('\n')));
  expect(errors.map(({ message }) => message)).toEqual([]);
});
