import {
  applyLinearHash,
  checkEveryStep,
  driveTable,
  findCollidingKeys,
  hashKeys,
  KEY_LIMIT,
  keysWithExtremes,
  stridedKeys,
  supplyHashes,
} from '../../grader/kit/index.ts';
import { clearBlame } from '../../grader/kit/runtime/blame.ts';
import { RandomStream } from '../../grader/kit/runtime/random-stream.ts';
import * as shape from '../../grader/kit/shape.ts';

const stream = () => new RandomStream({ key: [1, 2, 3, 4], trial: 0, lane: 0 });
const runOf = (party) => ({ party, rng: stream(), secret: stream() });
const drawing = (drawHash) => runOf(() => ({ drawHash }));

afterEach(clearBlame);

test('key sets stay inside the range of keys', () => {
  const rng = stream();
  expect(stridedKeys(rng, 2, KEY_LIMIT - 1)).toEqual([0, KEY_LIMIT - 1]);
  const keys = keysWithExtremes(rng, 50);
  expect([new Set(keys).size, Math.min(...keys), Math.max(...keys)]).toEqual([
    50,
    0,
    KEY_LIMIT - 1,
  ]);
});

test('the linear hash is exact at the largest product', () => {
  const [prime, key] = [2n ** 31n - 1n, BigInt(KEY_LIMIT - 1)];
  const exact = (((prime - 1n) * key + prime - 1n) % prime) % 1000n;
  const largest = Number(prime - 1n);
  expect(applyLinearHash({ a: largest, b: largest }, KEY_LIMIT - 1, 1000)).toBe(Number(exact));
});

test('draw hands out copies, the unlucky functions first, and stops an endless loop', () => {
  const { draw, drawn } = supplyHashes(stream(), [{ a: 1, b: 2 }]);
  draw().a = 99;
  const second = draw();
  expect(drawn).toEqual([{ a: 1, b: 2 }, second]);
  expect(second).not.toEqual(drawn[0]);
  expect(() => {
    for (let call = 0; call < 100_000; call++) draw();
  }).toThrow('more than 100000 times');
});

test('hashKeys takes a function of the key, and refuses one out of range or with a memory', () => {
  const slotsUnder = (drawHash) => hashKeys(drawing(drawHash), 3, [4, 5, 9]);
  expect(slotsUnder((size) => (key) => key % size)).toEqual([1, 2, 0]);
  expect(() => slotsUnder((size) => () => size)).toThrow('not in 0..2');
  const roundRobin = (size) => {
    let calls = 0;
    return () => calls++ % size;
  };
  expect(() => slotsUnder(roundRobin)).toThrow('depends on the calls before it');
});

test('findCollidingKeys sees through a random offset', () => {
  const run = drawing((size, rng) => {
    const offset = rng.int(size);
    return (key) => (key + offset) % size;
  });
  const keys = findCollidingKeys(run, 7, 10);
  expect(new Set(keys).size).toBe(10);
  expect(new Set(keys.map((key) => key % 7)).size).toBe(1);
});

describe('driveTable', () => {
  const directTable = () => ({
    insert: (table, hash, key) => table.write(hash(key), key),
    has: (table, hash, key) => table.read(hash(key)) === key,
    remove: (table, hash, key) => table.write(hash(key), null),
  });
  const homes = new Map([
    [5, 0],
    [6, 1],
    [7, 1],
  ]);
  const setUp = { empty: [null, null], slot: shape.nullable(shape.integer), homes };
  const drive = (party, ...steps) => driveTable(runOf(party), setUp, steps);
  const judge = (records) => checkEveryStep(records, ({ setFault }) => setFault);

  test('records what each step touched and changed', () => {
    const records = drive(directTable, ['insert', 6], ['has', 5], ['remove', 6]);
    expect(judge(records)).toBe(true);
    expect(records.map(({ touched }) => touched)).toEqual([[1], [0], [1]]);
    expect(records[2]).toMatchObject({ home: 1, before: [null, 6], after: [null, null] });
  });

  test('names the step that loses a key, and stops there', () => {
    const records = drive(directTable, ['insert', 6], ['insert', 7], ['has', 7]);
    expect(records).toHaveLength(2);
    expect(judge(records)).toBe(
      'Step 2, insert(7) with hash 1, leaves [null, 7], where 6 is missing.',
    );
  });

  test('loses what is kept outside the table', () => {
    const withSideSet = () => {
      const keys = new Set();
      return {
        insert(table, hash, key) {
          keys.add(key);
          table.write(hash(key), key);
        },
        has: (_table, _hash, key) => keys.has(key),
      };
    };
    expect(judge(drive(withSideSet, ['insert', 5], ['has', 5]))).toMatch('returns false');
  });
});
