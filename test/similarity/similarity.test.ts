import { readdirSync, readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { findSimilarPairs, MAX_SOURCES } from '../../worker/similarity/index.ts';
import { rankPairs } from '../../worker/similarity/ranking.ts';
import { tokenize } from '../../worker/similarity/tokens.ts';

function compare(texts, starter = '', limit = 100) {
  const sources = Object.entries(texts).map(([id, source]) => ({ id, source }));
  return findSimilarPairs({ sources, starter, limit });
}

/** Renames, drops types and comments, and lays the code out anew. */
function disguise(source) {
  const { code } = transformSync(source, {
    loader: 'ts',
    format: 'esm',
    minifyIdentifiers: true,
    minifyWhitespace: true,
  });
  return `// All my own work.\n${code.replaceAll('const ', '\n/* next */ let ')}`;
}

const SUM = `function sum(values) {
  let total = 0;
  for (let at = 0; at < values.length; at++) {
    total += Math.abs(values[at]) * weights[at % 3];
  }
  return total / Math.max(1, values.length);
}`;
const SEARCH =
  'while (low < high) { if (test((low + high) >> 1)) high -= step; else low += step * 2; }';

test.each([
  'las-vegas-and-monte-carlo/karger-contraction',
  'las-vegas-and-monte-carlo/quicksort',
  'las-vegas-and-monte-carlo/game-tree',
  'data-streams/count-min',
  'fingerprints-and-primes/miller-rabin',
])('a disguised copy outranks independent solutions of %s', async (problem) => {
  const read = (path) => readFileSync(`problems/${problem}/${path}`, 'utf8');
  const accepted = readdirSync(`problems/${problem}/solutions/accepted`);
  const paths = ['reference.ts', ...accepted.map((name) => `solutions/accepted/${name}`)];
  const texts = Object.fromEntries(paths.map((path) => [path, read(path)]));
  for (const path of paths) {
    const [best] = await compare({ ...texts, copy: disguise(texts[path]) }, read('starter.ts'));
    expect(best).toMatchObject({ left: path, right: 'copy' });
    expect(best.similarity).toBeGreaterThan(0.9);
  }
});

test.each([
  ['function f<T>(a: T[], b?: Map<T, Set<T>>): [T, T] | null {}', 'function g(x, y) {}'],
  ['const f = (a: number): number => (a ? b : { c: a });', 'let g = x => (x ? y : { z: x })'],
  ['let f: (a: A) => B = new Map<A, B>() as unknown as C;', 'var g = new Map()'],
  ["import type { A } from 'a'; interface B extends A { c: A; } type D<T> = A | B; f(a,)", 'g(x)'],
  ['class A implements B { private readonly c: number = d! / 2; }', 'class X { y = z / 2 }'],
  ['let a: B["c"] = { d, e: (f * g) % h };', 'let u = { v: w, x: y * z % t }'],
  ['switch (a) { case b: c(); default: d(); }', 'switch (w) { case x: { y() } default: { z() } }'],
])('%j has the tokens of %j', (typed, plain) => {
  const [a, b] = [typed, plain].map((source) => tokenize(source).map(({ text }) => text));
  expect(a).toEqual(b);
});

test('keeps comparisons, conditionals and values, which look like types', () => {
  const texts = tokenize('a < b && c > (d ? e : { f: g })').map(({ text }) => text);
  expect(texts.join(' ')).toBe('name < name && name > name ? name : name');
});

test('starter code neither raises nor lowers a score', async () => {
  const texts = { a: `${SUM}\n${SEARCH}`, b: `${disguise(SUM)}\nnew Set([1, 2]).has(x)`, c: SUM };
  expect(await compare(texts)).toHaveLength(3);
  expect(await compare(texts, SUM)).toEqual([]);
  expect(await compare({ a: texts.a, b: SEARCH }, SUM)).toMatchObject([{ similarity: 1 }]);
});

test('regions are lines of the original sources, also after a syntax error', async () => {
  const [{ matches }] = await compare({ a: SUM, b: `/* a\r\n b */\r\nif ((( '\r\n${SUM}` });
  expect(matches).toEqual([
    { left: { startLine: 1, endLine: 6 }, right: { startLine: 4, endLine: 9 } },
  ]);
});

test('among 3,000 equal sources, the two that alone are equal come first, and timers run', async () => {
  const texts = Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`s${at}`, SEARCH]));
  let hasYielded = false;
  setImmediate(() => (hasYielded = true));
  const pairs = await compare({ ...texts, a: SUM, b: SUM }, '', 5);
  expect(pairs.map(({ similarity }) => similarity)).toEqual([1, 1, 1, 1, 1]);
  expect(pairs[0]).toMatchObject({ left: 'a', right: 'b' });
  expect(hasYielded).toBe(true);
});

test('the ranking agrees with comparing each pair directly', async () => {
  const sets = fc.array(fc.uniqueArray(fc.nat(7)));
  const property = fc.asyncProperty(sets, fc.nat(12), async (all, limit) => {
    const score = (a, b) =>
      (2 * a.filter((hash) => b.includes(hash)).length) / (a.length + b.length);
    const scores = all.flatMap((a, at) => all.slice(at + 1).map((b) => score(a, b)));
    const prints = all.map((hashes) => [...hashes, ...hashes].map((hash) => ({ hash })));
    const pairs = await rankPairs(prints, limit, async () => {});
    const expected = scores
      .filter(Boolean)
      .sort((a, b) => b - a)
      .slice(0, limit);
    expect(pairs.map(({ similarity }) => similarity)).toEqual(expected);
    expect(pairs.map(({ left, right }) => score(all[left], all[right]))).toEqual(expected);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test.each(['(', 'a<', 'a:[', '`${', '/[', 'type a '])('survives %j repeated', async (piece) => {
  const pairs = await compare({ a: SUM, b: SUM + piece.repeat(5000) });
  expect(pairs).toMatchObject([{ left: 'a', right: 'b' }]);
});

test('refuses too many sources or pairs', async () => {
  const sources = Array(MAX_SOURCES + 1).fill({ id: 'a', source: '' });
  await expect(findSimilarPairs({ sources, starter: '', limit: 1 })).rejects.toThrow('At most');
  await expect(compare({}, '', -1)).rejects.toThrow('whole number');
});
