// Mistake: the function is always the key modulo m.
// Caught by: universal
export function drawHash(p: number, m: number): (key: number) => number {
  return (key) => key % m;
}
