// A module that can hold no state is run once for all trials. Nothing may survive in it, and a
// module that does want to write must get fresh instances, as if there were no such shortcut.
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { Freezing } from '../../grader/compile/freezing.ts';
import { linkSolution } from '../../grader/compile/solution.ts';
import { makeProblem, useGrader } from './fixtures.ts';

const { grade, replay } = useGrader({ warmSandboxes: 1 });

// `find` says what it met. Each of several parties in several trials must say the same.
const finding = makeProblem(
  `entryPoints: { find: shape.string },
  cases: oneCase(() => null, 3),
  trial: (_, run) => [run.party().find(), run.party().find()],
  checks: { nothing: { ...about, always: (found) => found.join('') === '' || found.join() } },`,
  "const find = () => ''",
);

const BOX = 'class Box { open() {} }';
// Out of the sight of the rules for fairness, so that only those for soundness are left.
const HIDDEN_CLASS = "new Box()[['con', 'structor'].join('')]";
const HIDDEN_PROTOTYPE = "Object[['getProto', 'typeOf'].join('')](new Box())";
const HIDDEN_METHOD_NAME = "['op', 'en'].join('')";
const isFrozen = `Object.isFrozen(${HIDDEN_CLASS})`;

async function findOutcome(source) {
  const { verdict, error } = await grade(finding, source);
  return error?.message ?? verdict;
}

/** `text` is as esbuild would print it. */
function isTextShared(text) {
  return linkSolution({ text, locate: () => null }, ['find']).stateless !== null;
}

const withBox = (top, use) => `${BOX}; ${top}; function find() { return new Box() && ${use} }`;

describe('one instance serves a module with', () => {
  test.each([
    [
      'classes',
      "class Crate extends Box { size = 1; open(key = 'size') { return this[key]++ } }",
      'Object.assign(new Crate(), { size: 2 }).open()',
    ],
    ['constants', 'const [P, Q] = [2n ** 61n - 1n, Math.sqrt(2)]', 'P + BigInt(Q | 0)'],
    [
      'a table',
      'const squares = []; for (let n = 0; n < 9; n++) squares.push(square(n)); function square(n) { return n * n }',
      'squares[3] + squares.length + squares.some((n) => n > 2) + Math.max(...squares) + [1].map(square)[0]',
    ],
  ])('%s', async (_what, top, use) => {
    const source = `${BOX}; ${top}; export default function () { return ${use} && ${isFrozen} ? '' : 'fresh' }`;
    expect(await findOutcome(source)).toBe('PASS');
  });
});

describe('a module still works, and finds nothing, if it counts in', () => {
  const counter = '((n) => () => n++)(0)';
  test.each([
    ['a variable', 'let n = 0', 'n++'],
    ['a closure', `const tick = ${counter}`, 'tick()'],
    [
      'a property of a function',
      'function tick() { return (tick.n = (tick.n ?? -1) + 1) }',
      'tick()',
    ],
    [
      'a property set from outside',
      'function f() {} function bump(o) { return (o.n = (o.n ?? -1) + 1) }',
      'bump(f)',
    ],
    ['the exports', '', '(this.n = (this.n ?? -1) + 1)'],
    ['module.exports', 'module.exports.n = 0', 'module.exports.n++'],
    [
      'a class, from within',
      'class C { tick() { return (C.n = (C.n ?? -1) + 1) } }',
      'new C().tick()',
    ],
    [
      'a function, from within',
      'const tick = function self() { return (self.n = (self.n ?? -1) + 1) }',
      'tick()',
    ],
    ['a static field', 'class C { static n = 0 }', 'C.n++'],
    [
      'a method',
      'class C { tick() { return (this.tick.n = (this.tick.n ?? -1) + 1) } }',
      'new C().tick()',
    ],
    [
      'a bound method',
      'class C { constructor() { this.tick = this.tick.bind(this) } tick() { return 0 } }',
      'new C().tick()',
    ],
    ['the class of an instance', '', '(new Box().constructor.n = (Box.n ?? -1) + 1)'],
    [
      'a method that the set-up replaces',
      // Set-up that nothing uses would be dropped as demo code.
      `const zero = (${HIDDEN_PROTOTYPE}[${HIDDEN_METHOD_NAME}] = ${counter}, 0)`,
      'zero + new Box().open()',
    ],
    [
      'a base class',
      'class C extends ((n) => class { tick() { return n++ } })(0) {}',
      'new C().tick()',
    ],
    [
      'a private field stamped on a shared object',
      'class Base { constructor(o) { return o } } class C extends Base { #n = 0; constructor(o) { if (o && #n in o) throw 1; super(o) } }',
      '(new C(Math), 0)',
    ],
    ['an array', 'const t = [0]', 't[0]++'],
    ['an array, by a pattern', 'const t = [0]', '[t[0], ({ n: t[0] } = { n: 1 })][0]'],
    ['an array, by a method', 'const t = []', 't.push(1) - 1'],
    ['an array, by a callback', 'const t = [0]', 't.map((n, at, all) => all[at]++)[0]'],
    [
      'an array, by a named callback',
      'const t = [0]; const bump = (n, at, all) => all[at]++',
      't.map(bump)[0]',
    ],
    ['an array under another name', 'const t = [0]; const bump = (all) => all[0]++', 'bump(t)'],
    ['an inner array', 'const t = [[0]]', 't[0][0]++'],
    ['a typed array', 'const t = new Int8Array(1)', "new Int8Array(t['buffer'])[0]++"],
    [
      'a getter of an array',
      `const t = Object.defineProperty([], 'n', { get: ${counter} })`,
      "t['n']",
    ],
    [
      'a hidden property of an array',
      'const t = Object.defineProperty([], Symbol.match, { value: [0] })',
      't[Symbol.match][0]++',
    ],
    [
      "an array's prototype",
      `const t = Object[['setProto', 'typeOf'].join('')]([], { n: [0] })`,
      "t['n'][0]++",
    ],
    [
      'a proxy',
      `const t = new Proxy([], { get: ((n) => (all, key) => (key === '0' ? n++ : all[key]))(0) })`,
      't[0]',
    ],
    ['a pattern', 'const pattern = /a/g', "(pattern.test('aa'), pattern.lastIndex - 1)"],
  ])('%s', async (_where, top, count) => {
    expect(await findOutcome(withBox(top, `${count} ? 'state' : ''`))).toBe('PASS');
  });
});

test.each([
  ['Object.assign', 'class C{constructor(){Object.assign(this,{less:()=>0})}less(){}}'],
  ['a quoted name', 'class C{get(){}wrap(other){for(const key of["get"])other[key]=()=>0}}'],
  ['an escaped name', 'class C{gr\\u00F6\\u00DFe(){}fix(){this.gr\\u00F6\\u00DFe=()=>0}}'],
])('a module that may shadow a method through %s gets fresh instances', (_how, top) => {
  expect(isTextShared(withBox(top, 'new C()'))).toBe(false);
});

test('a module with a symbol gets fresh instances, and so a new symbol in each', async () => {
  const source = withBox('const NONE = Symbol()', `NONE && ${isFrozen} ? 'shared' : ''`);
  expect(await findOutcome(source)).toBe('PASS');
});

test('a text that the analysis cannot parse still compiles', () => {
  expect(isTextShared('var $default=1;export default function(){return $default}')).toBe(false);
});

// Most ways to keep state also break a rule for fairness, which would hide a gap in the others.
describe('without the rules for fairness', () => {
  beforeEach(() => {
    jest.spyOn(Freezing.prototype, 'sparesDefinitions').mockReturnValue(true);
    jest.spyOn(Freezing.prototype, 'sparesArray').mockReturnValue(true);
  });
  afterEach(() => jest.restoreAllMocks());

  test('a plain text is still shared', () => {
    expect(isTextShared(withBox('let n = 0; class C extends Box {}', 'new C(n)'))).toBe(true);
  });

  test.each([
    ['a variable that a closure assigns', 'let n = 0', '(() => n++)()'],
    ['a variable that a default assigns', 'let n = 0; function f(a = n++) { var n }', 'f()'],
    ['a variable that a field assigns', 'let n = 0; class C { id = n++ }', 'new C()'],
    ['a variable that set-up assigns later', 'let n = 0; (async () => (n = await 1))()', 'n'],
    ['an implicit global', 'n = 0', 'n++'],
    ['a function that replaces itself', 'function f() { f = () => 1 }', 'f()'],
    ['a static field', 'class C { static n = new Map() }', 'new C()'],
    ['a static block', 'class C { static {} }', 'new C()'],
    ['a private method', 'class C { #m() {} }', 'new C()'],
    ['a computed member', 'class C { [String(1)]() {} }', 'new C()'],
    ['a computed base class', 'class C extends (0, Box) {}', 'new C()'],
    ['the arguments of the module', 'const f = () => arguments', 'f()'],
    ...['module', 'exports', 'globalThis', 'Function', 'eval', 'Proxy', 'Pr\\u006fxy'].map(
      (name) => [name, '', name],
    ),
  ])('a text with %s is refused', (_what, top, use) => {
    expect(isTextShared(withBox(top, use))).toBe(false);
  });

  test('a write to whatever is shared leaves nothing behind', async () => {
    const source = `${BOX}; const table = [0]; function* walk() {}
function find() {
  if (!Object.isFrozen(find)) return 'fresh';
  const places = { Box, boxes: Box.prototype, open: new Box().open, walks: walk.prototype, table, exports: this };
  return Object.keys(places).filter((name) => Reflect.set(places[name], 'n', 1)).join();
}`;
    expect(await findOutcome(source)).toBe('PASS');
  });
});

test('coins drawn at the top level are new in every trial', async () => {
  const flipping = makeProblem(
    `entryPoints: { flip: shape.boolean },
    cases: oneCase(() => null),
    trial: (_, run) => run.solution.flip(),
    checks: { fair: { ...about, rate: (heads) => heads, equals: 0.5, tolerance: 0.2 } },`,
    'const flip = () => Math.random() < 0.5',
  );
  const source = 'const coin = Math.random(); const flip = () => coin < 0.5';
  expect((await grade(flipping, source)).verdict).toBe('PASS');
});

test("an error names the student's line, and a replay logs from the top level", async () => {
  const source = `const table = [1, 2].map((n) => (console.log('made', n), n));
function find() { return new Box().open() }
class Box { open() { return table[2].name } }`;
  expect((await grade(finding, source)).error.location.line).toBe(3);
  expect((await replay(finding, source, '0')).logs).toEqual(['made 1', 'made 2']);
});
