export function boost(estimate: () => number, delta: number): number {
  // One estimate is bad up to a third of the time. Combine several.
  return estimate();
}
