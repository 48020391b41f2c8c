// Keeps the last vertex on the returned side, and walks down, changing sides at random.
export function randomCut(n: number): number[] {
  const side: number[] = [];
  let isInside = true;
  for (let vertex = n - 1; vertex >= 0; vertex--) {
    if (isInside) side.push(vertex);
    if (Math.random() < 0.5) isInside = !isInside;
  }
  return side;
}
