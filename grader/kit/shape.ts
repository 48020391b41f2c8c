// What a solution may return, or pass to a callback. A value of another shape fails the built-in
// check `well-formed`, so problem code only ever sees values of the declared type.
import { guardCall, State } from './runtime/call.ts';
import { indexOfItem } from './runtime/item.ts';
import { copyPlainData } from './runtime/plain-data.ts';
import { mismatch, Mismatch, readPart, spendRoom, type Shape } from './runtime/read.ts';

export type { Shape };
export type ValueOf<S> = S extends Shape<infer T> ? T : never;
type ValuesOf<Shapes> = { -readonly [Key in keyof Shapes]: ValueOf<Shapes[Key]> };
type Callable<Result> = (...args: unknown[]) => Result;

function primitive<T>(expected: string, accepts: (value: unknown) => boolean): Shape<T> {
  return { expected, read: (value) => (accepts(value) ? (value as T) : mismatch(value)) };
}

export const boolean = primitive<boolean>('true or false', (value) => typeof value === 'boolean');
export const bigint = primitive<bigint>('a bigint', (value) => typeof value === 'bigint');
export const string = primitive<string>('a string', (value) => typeof value === 'string');
export const number = primitive<number>('a finite number', Number.isFinite);

export const bitString = primitive<string>(
  "a string of '0' and '1'",
  (value) => typeof value === 'string' && !/[^01]/.test(value),
);

export function integerIn(low: number, high: number): Shape<number> {
  return {
    expected: `an integer from ${low} to ${high}`,
    read: (value) =>
      typeof value === 'number' && Number.isInteger(value) && value >= low && value <= high
        ? value + 0 // Turns -0 into 0.
        : mismatch(value),
  };
}

export const integer: Shape<number> = {
  ...integerIn(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  expected: 'an integer',
};

export function oneOf<const T extends string | number | boolean>(...choices: T[]): Shape<T> {
  const expected = choices.map((choice) => JSON.stringify(choice)).join(' or ');
  return primitive(expected, (value) => choices.includes(value as T));
}

/** For functions that return nothing. Whatever they do return is ignored. */
export const nothing: Shape<void> = { expected: 'nothing', read: () => undefined };

/** One of `opaqueItems`, read as its position among them. */
export const item: Shape<number> = {
  expected: 'one of the given items',
  read: (value) => indexOfItem(value) ?? mismatch(value),
};

/** Reads both null and undefined as null. */
export function nullable<T>(inner: Shape<T>): Shape<T | null> {
  return {
    expected: `${inner.expected}, or null`,
    read: (value, reading) => (value == null ? null : inner.read(value, reading)),
  };
}

function asList(value: unknown): ArrayLike<unknown> {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  return isList ? (value as ArrayLike<unknown>) : mismatch(value);
}

/** An array or a typed array, of the given length if there is one. */
export function array<T>(element: Shape<T>, length?: number): Shape<T[]> {
  const size = length === undefined ? '' : ` of length ${length}`;
  return {
    expected: `an array${size} in which each element is ${element.expected}`,
    read(value, reading) {
      const list = asList(value);
      const count = Math.floor(list.length);
      if (length !== undefined && count !== length) throw new Mismatch(`of length ${count}`);
      spendRoom(reading, count);
      const copy: T[] = [];
      for (let at = 0; at < count; at++) copy.push(readPart(element, list[at], at, reading));
      return copy;
    },
  };
}

export function tuple<const S extends Shape<unknown>[]>(...parts: S): Shape<ValuesOf<S>> {
  return {
    expected: `an array of the form [${parts.map((part) => part.expected).join(', ')}]`,
    read(value, reading) {
      const list = asList(value);
      if (list.length !== parts.length) mismatch(value);
      return parts.map((part, at) => readPart(part, list[at], at, reading)) as ValuesOf<S>;
    },
  };
}

function asRecord(value: unknown): Record<string, unknown> {
  const isRecord = typeof value === 'object' && value !== null;
  return isRecord ? (value as Record<string, unknown>) : mismatch(value);
}

/** An object with at least these fields. Others are ignored. */
export function object<S extends Record<string, Shape<unknown>>>(fields: S): Shape<ValuesOf<S>> {
  const entries = Object.entries(fields);
  return {
    expected: `an object with ${entries.map(([key, field]) => `${key} (${field.expected})`).join(', ')}`,
    read(value, reading) {
      const record = asRecord(value);
      const copy: Record<string, unknown> = {};
      for (const [key, field] of entries) copy[key] = readPart(field, record[key], key, reading);
      return copy as ValuesOf<S>;
    },
  };
}

/** A function that the solution returns, such as a hash function. */
export function callable<T>(name: string, returns: Shape<T>): Shape<Callable<T>> {
  return {
    expected: 'a function',
    read: (value) =>
      typeof value === 'function'
        ? guardCall(name, value as Callable<unknown>, undefined, returns)
        : mismatch(value),
  };
}

/** An object or class instance, with the shape of what each of its methods returns. */
export function methods<S extends Record<string, Shape<unknown>>>(
  returns: S,
): Shape<{ [Name in keyof S]: Callable<ValueOf<S[Name]>> }> {
  return {
    expected: `an object with the methods ${Object.keys(returns).join(', ')}`,
    read(value) {
      const holder = asRecord(value);
      const guarded = Object.entries(returns).map(([name, result]) => {
        const method = holder[name];
        if (typeof method !== 'function') throw new Mismatch(`without ${name}`);
        return [name, guardCall(name, method as Callable<unknown>, holder, result)];
      });
      return Object.fromEntries(guarded) as never;
    },
  };
}

/** Any plain data, such as a message in a format of the solution's choosing. */
export const data: Shape<unknown> = {
  expected: 'plain data (numbers, bigints, strings, arrays, plain objects, Map, Set, typed arrays)',
  read: (value, reading) => copyPlainData(value, reading).copy,
};

/** An object that the problem only hands back, or gives to `meterSpace`. */
export const state: Shape<State> = {
  expected: 'an object or array that holds the state',
  read: (value) => new State(asRecord(value)),
};
