import { WinnowFilter } from '@dodona/dolos-core';
import type { Token } from './token.ts';
import { tokenize } from './tokens.ts';

// Solutions are short, so these are smaller than usual. Every shared run of
// RUN_TOKENS + WINDOW - 1 tokens gives a shared fingerprint, and no run under RUN_TOKENS does.
const RUN_TOKENS = 12;
const WINDOW = 4;

/** Short enough to catch a bare function signature. */
const STARTER_RUN_TOKENS = 6;

export interface Fingerprint {
  hash: number;
  startLine: number;
  endLine: number;
}

export function createFingerprinter(starter: string): (source: string) => Fingerprint[] {
  const starterRuns = new Set(listRuns(tokenize(starter)));
  const filter = new WinnowFilter(RUN_TOKENS, WINDOW);
  return (source) => {
    const tokens = dropRuns(tokenize(source), starterRuns);
    return filter.fingerprints(tokens.map(({ text }) => text)).map(({ hash, start, stop }) => ({
      hash,
      startLine: tokens[start].line,
      endLine: tokens[stop].line,
    }));
  };
}

/** Ignoring the starter's fingerprints would leave those that straddle its code and the student's. */
function dropRuns(tokens: Token[], unwanted: Set<string>): Token[] {
  const isDropped = new Uint8Array(tokens.length);
  listRuns(tokens).forEach((run, at) => {
    if (unwanted.has(run)) isDropped.fill(1, at, at + STARTER_RUN_TOKENS);
  });
  return tokens.filter((_, at) => !isDropped[at]);
}

function listRuns(tokens: Token[]): string[] {
  const texts = tokens.map(({ text }) => text);
  return texts
    .slice(STARTER_RUN_TOKENS - 1)
    .map((_, at) => texts.slice(at, at + STARTER_RUN_TOKENS).join(' '));
}
