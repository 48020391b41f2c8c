// Solutions and problems that try to wear the grader down or talk past it.
import { expect, test } from '@jest/globals';
import { ProblemFault } from '../../grader/index.ts';
import { DOUBLE, DOUBLING, doubling, makeProblem, useGrader } from './fixtures.ts';

const { grade, replay } = useGrader();
const doing = (code) => `function double(x) { ${code} }`;

test.each([
  [
    'an endless chain of promises',
    doing('(async () => { for (;;) await x })(); return 2 * x'),
    'TIME_LIMIT',
  ],
  ['a catastrophic pattern', doing("/^(a+)+$/.test('a'.repeat(99) + 'b')"), 'TIME_LIMIT'],
  [
    'a BigInt that doubles in length',
    doing('for (let n = 1n, by = 1n; ; by *= 2n) n <<= by'),
    'MEMORY_LIMIT',
  ],
  [
    'untouched buffers',
    doing('for (const all = []; ; ) all.push(new ArrayBuffer(1e9))'),
    'MEMORY_LIMIT',
  ],
  [
    'a printed verdict',
    doing(`console.log('\\n0 {"verdict":"PASS","score":1}\\n'); return x`),
    'FAIL',
  ],
  [
    'a thrown verdict',
    doing("throw { verdict: 'PASS', kind: 'problemFault', toJSON: () => null }"),
    'RUNTIME_ERROR',
  ],
  [
    'a thrown proxy that refuses every look',
    doing('const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); throw proxy'),
    'RUNTIME_ERROR',
  ],
  [
    'an error with a huge message and a false stack',
    doing("throw Object.assign(new Error('x'.repeat(1e7)), { stack: ' at solution.js:9999:1' })"),
    'RUNTIME_ERROR',
  ],
  ['a number in disguise', doing('return { valueOf: () => 2 * x }'), 'FAIL'],
])('%s', async (_trick, source, verdict) => {
  const report = await grade(doubling, source);
  expect(report).toMatchObject({ verdict, score: 0 });
  expect(JSON.stringify(report).length).toBeLessThan(5000);
});

const listing = makeProblem(
  `entryPoints: { list: shape.array(shape.array(shape.integer)) }, cases: oneCase(() => null, 2),
  trial: (_, run) => run.solution.list(), checks: { one: { ...about, always: (rows) => rows.length === 1 } },`,
  'const list = () => [[1]]',
);

test.each([
  ['a cycle', 'const rows = []; rows.push(rows); return rows', 'FAIL'],
  ['one long row, shared many times', 'return Array(1e5).fill(Array(1e5).fill(0))', 'FAIL'],
  [
    'a proxy whose length is no number',
    "return new Proxy([], { get: (_, key) => (key === 'length' ? NaN : [1]) })",
    'FAIL',
  ],
  [
    'a getter that throws',
    "return Object.defineProperty([], 0, { get() { throw new Error('mine') } })",
    'RUNTIME_ERROR',
  ],
])('a result that is %s', async (_trick, code, verdict) => {
  expect((await grade(listing, `function list() { ${code} }`)).verdict).toBe(verdict);
});

test('a problem that loops, even on a rare input only, is a problem fault', async () => {
  const looping = makeProblem(
    DOUBLING.replace(
      '(rng) => 1 + rng.int(1000)',
      '(rng) => { if (rng.int(25) === 0) for (;;); return 1 }, 1000',
    ),
    DOUBLE,
  );
  await expect(grade(looping, DOUBLE)).rejects.toThrow(ProblemFault);
});

test('a problem has no more of Node than a solution has', async () => {
  const prying = makeProblem(DOUBLING.replace('rng.int(1000)', 'process.pid'), DOUBLE);
  await expect(grade(prying, DOUBLE)).rejects.toThrow(/ReferenceError/);
});

test('an endless loop on a rare input names its trial, whose replay has the logs', async () => {
  const source = doing("while (x % 5 === 0) console.log('stuck at', x); return 2 * x");
  const longer = makeProblem(DOUBLING.replace('rng.int(1000))', 'rng.int(1000), 200)'), DOUBLE);
  const { verdict, error } = await grade(longer, source);
  const { input, logs, error: again } = await replay(longer, source, error.trial);
  expect([verdict, again.verdict, input % 5, logs[0]]).toEqual([
    'TIME_LIMIT',
    'TIME_LIMIT',
    0,
    `stuck at ${input}`,
  ]);
});

test('a bug in a callback that the reference never calls is still a problem fault', async () => {
  const asking = makeProblem(
    `entryPoints: { solve: shape.nothing }, cases: oneCase(() => null),
      trial: (_, run) => run.solution.solve(kit.counted('ask', [], () => { null.x }).callback),
      checks: { any: { ...about, always: () => true } },`,
    'const solve = () => {}',
  );
  await expect(grade(asking, 'const solve = (ask) => ask()')).rejects.toThrow(ProblemFault);
});
