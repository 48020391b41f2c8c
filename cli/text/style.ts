import { styleText } from 'node:util';
import { toPrintable } from './printable.ts';

const WIDTH = 96;

/** Colour only adds to a word or a sign, and only on a terminal. */
export function paint(style: 'green' | 'red' | 'yellow' | 'dim' | 'bold', text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;
}

/** Text from a solution or a problem, made safe, indented and broken at spaces. */
export function wrap(text: string, indent: number): string[] {
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?=\\s|$)|\\S+`, 'g');
  return (toPrintable(text).match(line) ?? []).map((part) => ' '.repeat(indent) + part.trimEnd());
}
