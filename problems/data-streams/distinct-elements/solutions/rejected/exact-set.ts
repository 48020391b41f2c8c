// Mistake: it remembers every item.
// Caught by: space
export const init = (): Set<number> => new Set();
export const update = (seen: Set<number>, item: number): void => void seen.add(item);
export const query = (seen: Set<number>): number => seen.size;
