import type { Fingerprint } from './fingerprints.ts';

const MAX_MATCHES = 100;

/** Lines count from 1, and both ends are included. */
export interface Region {
  startLine: number;
  endLine: number;
}

export interface Match {
  left: Region;
  right: Region;
}

/** Pairs each fingerprint at most once, in one pass. Gives the longest matches, in the left's order. */
export function findMatches(left: Fingerprint[], right: Fingerprint[]): Match[] {
  // The earliest place of each hash is last, where it is cheap to take.
  const places = new Map<number, number[]>();
  for (let at = right.length - 1; at >= 0; at--) {
    const list = places.get(right[at].hash);
    if (list) list.push(at);
    else places.set(right[at].hash, [at]);
  }
  const isUsed = new Uint8Array(right.length);
  const matches: Match[] = [];
  let next = 0;
  for (const print of left) {
    const list = places.get(print.hash) ?? [];
    while (isUsed[list[list.length - 1]]) list.pop();
    const at = right[next]?.hash === print.hash && !isUsed[next] ? next : list.pop();
    if (at === undefined) continue;
    isUsed[at] = 1;
    next = at + 1;
    const last = matches.at(-1);
    if (last && continues(last.left, print) && continues(last.right, right[at])) {
      last.left.endLine = Math.max(last.left.endLine, print.endLine);
      last.right.endLine = Math.max(last.right.endLine, right[at].endLine);
    } else matches.push({ left: toRegion(print), right: toRegion(right[at]) });
  }
  const countLines = (match: Match): number => match.left.endLine - match.left.startLine;
  const longest = new Set(
    matches.toSorted((a, b) => countLines(b) - countLines(a)).slice(0, MAX_MATCHES),
  );
  return matches.filter((match) => longest.has(match));
}

function continues(region: Region, { startLine }: Fingerprint): boolean {
  return startLine >= region.startLine && startLine <= region.endLine + 1;
}

function toRegion({ startLine, endLine }: Fingerprint): Region {
  return { startLine, endLine };
}
