// Scores every pair exactly, by Dice's coefficient on distinct fingerprints. Dolos's own Pair takes
// time quadratic in the sources' length for each pair, which is too slow for a large course.
//
// Each fingerprint has a list of sources, and only pairs within a list cost a step. If most sources
// hold a fingerprint, it lists those that lack it. Near-identical sources thus give short lists.
import type { Fingerprint } from './fingerprints.ts';
import type { Pause } from './pause.ts';

interface RankedPair {
  left: number;
  right: number;
  similarity: number;
  /** Breaks ties: two sources that alone are equal say more than two of a hundred equal ones. */
  rarity: number;
}

interface Profile {
  size: number;
  rarity: number;
  /** How many of the majority's fingerprints it lacks. */
  lacking: number;
  /** The lists that it is on, each in rising order. */
  lists: number[][];
}

export async function rankPairs(
  prints: Fingerprint[][],
  limit: number,
  pause: Pause,
): Promise<RankedPair[]> {
  if (limit === 0) return [];
  const { profiles, majorityCount } = await buildProfiles(prints, pause);
  let best: RankedPair[] = [];
  let bar = { similarity: 0, rarity: Infinity };
  const together = new Int32Array(profiles.length);
  for (const [left, a] of profiles.entries()) {
    together.fill(0);
    for (const list of a.lists) {
      for (let at = list.length - 1; list[at] > left; at--) together[list[at]]++;
    }
    for (let right = left + 1; right < profiles.length; right++) {
      const b = profiles[right];
      const shared = majorityCount - a.lacking - b.lacking + together[right];
      const similarity = shared && (2 * shared) / (a.size + b.size);
      const rarity = Math.min(a.rarity, b.rarity);
      if (similarity > bar.similarity || (similarity === bar.similarity && rarity > bar.rarity)) {
        best.push({ left, right, similarity, rarity });
      }
    }
    if (best.length >= 2 * limit) {
      best = keepBest(best, limit);
      bar = best[limit - 1];
    }
    await pause();
  }
  return keepBest(best, limit);
}

function keepBest(pairs: RankedPair[], limit: number): RankedPair[] {
  return pairs.sort((a, b) => b.similarity - a.similarity || b.rarity - a.rarity).slice(0, limit);
}

async function buildProfiles(
  prints: Fingerprint[][],
  pause: Pause,
): Promise<{ profiles: Profile[]; majorityCount: number }> {
  const holdersByHash = new Map<number, number[]>();
  for (const [source, own] of prints.entries()) {
    for (const { hash } of own) {
      const holders = holdersByHash.get(hash);
      if (holders === undefined) holdersByHash.set(hash, [source]);
      else if (holders.at(-1) !== source) holders.push(source);
    }
    await pause();
  }
  const profiles = prints.map((): Profile => ({ size: 0, rarity: 0, lacking: 0, lists: [] }));
  let majorityCount = 0;
  for (const holders of holdersByHash.values()) {
    for (const source of holders) {
      profiles[source].size++;
      profiles[source].rarity += 1 / holders.length;
    }
    const isMajority = holders.length > profiles.length / 2;
    const list = isMajority ? listOthers(holders, profiles.length) : holders;
    majorityCount += Number(isMajority);
    for (const source of list) {
      profiles[source].lacking += Number(isMajority);
      if (list.length > 1) profiles[source].lists.push(list);
    }
    await pause();
  }
  return { profiles, majorityCount };
}

function listOthers(holders: number[], count: number): number[] {
  const held = new Set(holders);
  return [...Array(count).keys()].filter((source) => !held.has(source));
}
