// Short text for any value, for logs and counterexamples. The work is bounded by the length of the
// text, however large or cyclic the value, and getters are not called.
import { indexOfItem } from './item.ts';

const MAX_DEPTH = 5;

export function preview(value: unknown, room = 60): string {
  try {
    return show(value, room, 0);
  } catch {
    return '<unreadable>';
  }
}

export function shorten(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, room)}… (${text.length} characters)`;
}

function show(value: unknown, room: number, depth: number): string {
  const textRoom = Math.max(room, 24);
  if (typeof value === 'string') {
    const rest = value.length > textRoom ? `… (${value.length} characters)` : '';
    return JSON.stringify(value.slice(0, textRoom)) + rest;
  }
  if (typeof value === 'bigint') {
    const isPrintable = BigInt.asIntN(8192, value) === value;
    return isPrintable ? shorten(`${value}n`, Math.max(room, 200)) : '<a huge bigint>';
  }
  if (typeof value === 'function') return '<a function>';
  if (typeof value !== 'object' || value === null) return shorten(String(value), textRoom);
  if (indexOfItem(value) !== undefined) return `<item ${indexOfItem(value)}>`;
  if (value instanceof Promise) return '<a Promise>';
  if (value instanceof Error) return shorten(`${value.name}: ${value.message}`, textRoom);
  if (depth === MAX_DEPTH) return '…';

  const showInner = (inner: unknown, left: number): string => show(inner, left, depth + 1);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const list = value as unknown[];
    return `[${join(list, list.length, room, showInner)}]`;
  }
  if (value instanceof Set) return `Set {${join(value, value.size, room, showInner)}}`;
  if (value instanceof Map) {
    const showEntry = ([key, inner]: [unknown, unknown], left: number): string =>
      `${showInner(key, left)} => ${showInner(inner, left)}`;
    return `Map {${join(value, value.size, room, showEntry)}}`;
  }
  const keys = Object.keys(value);
  const showField = (key: string, left: number): string => {
    const field = Object.getOwnPropertyDescriptor(value, key);
    // Half of what is left, so that one long field does not hide those after it.
    const share = key === keys.at(-1) ? left : left / 2;
    return `${shorten(key, 40)}: ${field?.get ? '<a getter>' : showInner(field?.value, share)}`;
  };
  if (keys.length === 0) return '{}';
  return `{ ${join(keys, keys.length, room, showField)} }`;
}

function join<T>(
  entries: Iterable<T>,
  count: number,
  room: number,
  showEntry: (entry: T, left: number) => string,
): string {
  const shown: string[] = [];
  let left = room;
  for (const entry of entries) {
    if (left <= 0 && shown.length >= 2) {
      return `${shown.join(', ')}, … ${count - shown.length} more`;
    }
    const text = showEntry(entry, Math.floor(left));
    shown.push(text);
    left -= text.length + 2;
  }
  return shown.join(', ');
}
