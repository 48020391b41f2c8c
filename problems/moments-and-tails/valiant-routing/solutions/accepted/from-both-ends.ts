// Source and target each walk to the midpoint, in a random order of bits. One walk is reversed.
export function route(d: number, source: number, target: number): number[] {
  const midpoint = Math.floor(Math.random() * 2 ** d);
  function walk(node: number): number[] {
    if (node === midpoint) return [];
    const mask = 1 << Math.floor(Math.random() * d);
    return (node ^ midpoint) & mask ? [node, ...walk(node ^ mask)] : walk(node);
  }
  return [...walk(source), midpoint, ...walk(target).reverse()];
}
