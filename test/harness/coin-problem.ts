// A problem that costs next to nothing to grade, and has every kind of evidence.
import { createProblemPackage } from '../../grader/index.ts';

/** Stands in the files that students must never see. */
export const PRIVATE_MARK = 'known-only-to-staff';

export const fairCoin = 'export function flip(rng) { return rng.bit(); }';
export const stuckCoin = 'export function flip() { console.log("tails again"); return 0; }';

export const coinFiles = {
  'statement.md': 'Flip a fair coin.\n',
  'starter.ts': 'export function flip(): number {\n  throw new Error("Write me");\n}\n',
  'reference.ts': `// ${PRIVATE_MARK}\n${fairCoin}`,
  'problem.ts': `// ${PRIVATE_MARK}
    import { defineProblem, shape } from 'tailbound/kit';
    export default defineProblem({
      title: 'A fair coin',
      source: 'Folklore',
      entryPoints: { flip: shape.integer },
      cases: [{ name: 'once', sample: true, params: {}, input: () => null }],
      trial: (_input, { solution, rng }) => solution.flip(rng),
      checks: {
        bit: { claim: 'It is 0 or 1.', hint: 'A bit.', always: (side) => side === 0 || side === 1 },
        heads: {
          claim: 'It is 1 half of the time.', hint: 'Use rng.',
          rate: (side) => side === 1, atLeast: 0.5, tolerance: 0.3,
        },
        fair: {
          claim: 'It is distributed like the reference.', hint: 'Use rng.',
          matchesReference: (side) => side, tolerance: 0.4,
        },
      },
    });`,
};

export function createCoinSet(files = coinFiles, slug = 'coin') {
  return { slug: `${slug}s`, title: 'Coins', problems: [createProblemPackage(slug, files)] };
}
