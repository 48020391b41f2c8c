import { between, defineProblem, pick, repeat, shape } from 'tailbound/kit';
import type { Case, Rng } from 'tailbound/kit';

type Pair = [a: string, b: string];

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

function word(rng: Rng, letters: string, length: number): string {
  return repeat(length, () => letters[rng.int(letters.length)]).join('');
}

function pairs(name: string, trials: number, input: (rng: Rng) => Pair): Case<Pair, null> {
  return { name, sample: name.startsWith('random'), trials, params: null, input };
}

function randomPairs(least: number, most: number, trials: number): Case<Pair, null> {
  return pairs(`random-${most}`, trials, (rng) => {
    const letters = ALPHABET.slice(0, pick(rng, most <= 8 ? [2, 3] : [2, 4, 26]));
    return repeat(2, () => word(rng, letters, between(rng, least, most))) as Pair;
  });
}

export default defineProblem({
  title: 'Longest common subsequence',
  source: 'Karl Pichotta, Algorithms Running Notes, section 4.1.3.',
  entryPoints: { lcs: shape.integer },
  cases: [
    pairs('both-empty', 1, () => ['', '']),
    randomPairs(0, 3, 100),
    randomPairs(2, 8, 300),
    pairs('long-and-short', 10, (rng) => [word(rng, ALPHABET, 40), word(rng, ALPHABET, 3)]),
    pairs('short-and-long', 10, (rng) => [word(rng, ALPHABET, 3), word(rng, ALPHABET, 40)]),
    randomPairs(12, 40, 200),
    randomPairs(200, 300, 6),
    // The match lies far from the diagonal of the table.
    pairs('rotated', 2, (rng) => {
      const text = word(rng, ALPHABET, 300);
      const turn = between(rng, 100, 200);
      return [text, text.slice(turn) + text.slice(0, turn)];
    }),
    pairs('equal', 1, (rng) => {
      const text = word(rng, 'ab', between(rng, 260, 300));
      return [text, text];
    }),
    pairs('no-common-letter', 1, (rng) => [word(rng, 'abc', 300), word(rng, 'xyz', 300)]),
  ],

  trial: ([a, b], { solution }) => solution.lcs(a, b),

  checks: {
    'right-length': {
      claim: 'The result is the length of a longest common subsequence.',
      sameAsReference: (length) => length,
      required: true,
      hint: 'A subsequence may skip letters, and uses each at most once. What does your code do when two letters differ, and which entry does it build on when they agree?',
    },
  },
});
