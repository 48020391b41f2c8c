// ends[k] is the shortest prefix of b that shares k letters with the part of a read so far.
export function lcs(a: string, b: string): number {
  const ends = [0];
  for (const letter of a) {
    for (let k = ends.length - 1; k >= 0; k--) {
      const end = b.indexOf(letter, ends[k]) + 1;
      if (end > 0) ends[k + 1] = Math.min(ends[k + 1] ?? Infinity, end);
    }
  }
  return ends.length - 1;
}
