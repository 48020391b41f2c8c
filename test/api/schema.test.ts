import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, isIntrospectionType, printSchema } from 'graphql';
import { assertGuarded } from '../../api/access/assert-guarded.ts';
import { schema } from '../../api/schema.ts';

const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
const listFields = (type) => Object.values(type.getFields?.() ?? {});

test('schema.graphql is current (if not, run `npm run schema`)', () => {
  expect(readFileSync('schema.graphql', 'utf8')).toBe(`${printSchema(schema)}\n`);
});

test('every type, field, enum value and argument has a description', () => {
  const parts = types.flatMap((type) => [
    [type.name, type],
    ...[...listFields(type), ...(type.getValues?.() ?? [])].flatMap((field) => [
      [`${type.name}.${field.name}`, field],
      // An `input` is described by its type.
      ...(field.args ?? [])
        .filter((arg) => arg.name !== 'input')
        .map((arg) => [`${type.name}.${field.name}(${arg.name})`, arg]),
    ]),
  ]);
  expect(parts.filter(([, part]) => !part.description).map(([name]) => name)).toEqual([]);
});

test('no type leads back to itself, so nesting cannot multiply a list by itself', () => {
  const findCycles = (type, path) =>
    path.includes(type.name)
      ? [[...path, type.name].join(' > ')]
      : listFields(type).flatMap(({ type: next }) =>
          findCycles(getNamedType(next), [...path, type.name]),
        );
  expect(types.flatMap((type) => findCycles(type, []))).toEqual([]);
});

test('a root field that names no action is refused', () => {
  expect(() => assertGuarded(buildSchema('type Query { open: Int }'))).toThrow('Query.open');
});
