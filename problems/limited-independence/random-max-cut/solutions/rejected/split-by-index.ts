// Mistake: the even vertices are one side, whatever the coins say.
// Caught by: mean-size
export function randomCut(n: number): number[] {
  return [...Array(n).keys()].filter((vertex) => vertex % 2 === 0);
}
