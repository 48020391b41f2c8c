import { describe, expect, test } from '@jest/globals';
import { findCheck, makeProblem, useGrader } from './fixtures.ts';

const { grade, replay } = useGrader();

/** A problem whose one check passes only on 0, and otherwise quotes the reading. */
function metering(entryPoints, trial, reference) {
  const problem = makeProblem(
    `entryPoints: ${entryPoints}, cases: oneCase(() => null, 1), trial(_, run) { ${trial} },
    checks: { reading: { ...about, always: () => true } },`,
    reference,
  );
  return { problem, read: async (source) => (await replay(problem, source, '0')).observed };
}

describe('queries', () => {
  const { problem, read } = metering(
    '{ solve: shape.number }',
    `let answered = 0;
    const ask = kit.counted('ask', [shape.integerIn(0, 9)], () => ++answered);
    run.solution.solve(ask.callback);
    return { calls: ask.calls, isCovered: ask.calls >= answered };`,
    'const solve = () => 0',
  );

  test('are counted, and the count is out of reach', async () => {
    const source = "function solve(ask) { ask(1); ask(2); Reflect.set(ask, 'calls', 0); return 0 }";
    expect(await read(source)).toBe('{ calls: 2, isCovered: true }');
  });

  test('get no free answer from a stack overflow', async () => {
    const source =
      'function solve(ask) { try { solve(ask) } catch {} try { ask(1) } catch {} return 0 }';
    expect(await read(source)).toMatch(/isCovered: true/);
  });

  test('with a bad argument fail the run, though the exception is caught', async () => {
    const report = await grade(
      problem,
      'function solve(ask) {\n try { ask(10) } catch {}\n return 0 }',
    );
    expect(findCheck(report, 'well-formed').evidence[0].counterexample).toMatchObject({
      message: 'Argument 1 of ask must be an integer from 0 to 9, but it is 10.',
      location: { line: 2 },
    });
  });
});

test('random bits are counted across rng and Math.random', async () => {
  const { read } = metering(
    '{ solve: shape.nothing }',
    'run.solution.solve(run.rng); return run.coinsUsed();',
    'const solve = () => 0',
  );
  const source =
    'const solve = (rng) => [rng.bit(), rng.int(1), rng.int(1000), rng.bigint(2n ** 70n), Math.random()]';
  expect(await read(source)).toBe(`{ draws: 5, bits: ${1 + 0 + 10 + 70 + 53} }`);
});

describe('space', () => {
  const { problem, read } = metering(
    '{ init: shape.state, update: shape.nothing, query: shape.integer }',
    `const meter = kit.meterSpace(run, run.solution.init(run.rng));
    meter.feed(kit.range(100), (solution, state, item) => solution.update(state, item));
    return [meter.words, meter.ask((solution, state) => solution.query(state))];`,
    'const init = () => [0], update = (s) => s[0]++, query = (s) => s[0]',
  );
  const countingIn = (state, place) => `let outside = 0;
    const init = (rng) => (${state}), update = (s) => { ${place} = (${place} ?? 0) + 1 }, query = (s) => ${place} ?? 0;`;

  test('is measured at its largest, and the state survives each hand-over', async () => {
    expect(
      await read('const init = () => [], update = (s, x) => s.push(x), query = (s) => s.length'),
    ).toBe('[101, 100]');
  });

  test.each([
    ['a variable', '[]', 'outside'],
    ['a symbol key', '[]', "s[Symbol.for('k')]"],
    ['a property of a Map', 'new Map()', 's.hidden'],
  ])('hidden in %s is lost', async (_place, state, place) => {
    expect(await read(countingIn(state, place))).toBe('[1, 0]');
  });

  test.each([
    ['{ f() {} }', 'a function'],
    ['new (class A {})()', 'an instance of a class'],
    ['[Array(2 ** 31)]', 'more than'],
  ])('that is %s is refused, and says why', async (state, cause) => {
    const report = await grade(problem, countingIn(state, 'outside'));
    expect(findCheck(report, 'well-formed').summary).toMatch(
      new RegExp(`must be plain data .* ${cause}`),
    );
  });

  test("with a getter that throws is the solution's error", async () => {
    const report = await grade(
      problem,
      countingIn("{ get x() { throw new Error('mine') } }", 'outside'),
    );
    expect(report).toMatchObject({ verdict: 'RUNTIME_ERROR', error: { message: 'Error: mine' } });
  });
});

test('a channel counts bits, and only parties with the same label share coins', async () => {
  const { read } = metering(
    '{ speak: shape.data }',
    `const channel = kit.openChannel();
    const said = [{ coins: 'public' }, { coins: 'public' }, { coins: 'other' }, {}, {}].map((options) => run.party(options).speak(run.rng));
    channel.send('0110');
    channel.send(said[0]);
    return [channel.bits, said.map(String).map((text, _, all) => all.indexOf(text))];`,
    'const speak = () => 0',
  );
  expect(await read('const early = Math.random(), speak = (rng) => [early, rng.float()]')).toBe(
    `[${4 + 3 * 64}, [0, 0, 2, 3, 4]]`,
  );
});

test('online, a move is made before its round is revealed and cannot be taken back', async () => {
  const { read } = metering(
    '{ guess: shape.array(shape.integer), learn: shape.nothing }',
    'return kit.playOnline([5, 6, 7], { decide: () => run.solution.guess(), reveal: (x) => run.solution.learn(x) });',
    'const guess = () => [], learn = () => {}',
  );
  expect(await read('const move = [0], guess = () => move, learn = (x) => { move[0] = x }')).toBe(
    '[[0], [5], [6]]',
  );
});

test('a result is read once, so a getter cannot change its story', async () => {
  const { read } = metering(
    '{ solve: shape.object({ x: shape.integer }) }',
    'const r = run.solution.solve(); return [r.x, r.x];',
    'const solve = () => ({ x: 0 })',
  );
  expect(await read('let n = 0; const solve = () => ({ get x() { return ++n } })')).toBe('[1, 1]');
});
