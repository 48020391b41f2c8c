// Finds the most similar pairs among solutions to one problem. Each source becomes tokens without
// names, types or layout (tokens.ts), then Dolos's winnowed fingerprints without the starter's code
// (fingerprints.ts). All pairs are scored (ranking.ts), and the best get their regions (matches.ts).
//
// Fingerprinting is linear in the total size. Scoring takes one step per pair, and at most a quarter
// of the number of sources in further steps per fingerprint.
// A source with fewer than 12 tokens of its own is too short to match anything.
import { Refusal } from '../../grader/faults.ts';
import { createFingerprinter, type Fingerprint } from './fingerprints.ts';
import { findMatches, type Match } from './matches.ts';
import { createPause } from './pause.ts';
import { rankPairs } from './ranking.ts';

export const MAX_SOURCES = 10_000;
const MAX_PAIRS = 10_000;
const MAX_FINGERPRINTS = 3_000_000;

export interface SimilarPair {
  left: string;
  right: string;
  /** From 0 to 1: the share of the two sources' distinct fingerprints that both have. */
  similarity: number;
  matches: Match[];
}

/** The best pair comes first. Pairs that share nothing are left out. */
export async function findSimilarPairs(input: {
  sources: { id: string; source: string }[];
  starter: string;
  limit: number;
}): Promise<SimilarPair[]> {
  const { sources, starter, limit } = input;
  if (!Number.isInteger(limit) || limit < 0 || limit > MAX_PAIRS) {
    throw new Refusal(`The number of pairs must be a whole number from 0 to ${MAX_PAIRS}.`);
  }
  if (sources.length > MAX_SOURCES) {
    throw new Refusal(`At most ${MAX_SOURCES} sources can be compared at once.`);
  }
  const pause = createPause();
  const takeFingerprints = createFingerprinter(starter);
  const prints: Fingerprint[][] = [];
  let total = 0;
  for (const { source } of sources) {
    prints.push(takeFingerprints(source));
    total += prints[prints.length - 1].length;
    if (total > MAX_FINGERPRINTS) {
      throw new Refusal('The sources are too large to be compared at once. Compare fewer.');
    }
    await pause();
  }
  const pairs: SimilarPair[] = [];
  for (const { left, right, similarity } of await rankPairs(prints, limit, pause)) {
    const matches = findMatches(prints[left], prints[right]);
    pairs.push({ left: sources[left].id, right: sources[right].id, similarity, matches });
    await pause();
  }
  return pairs;
}
