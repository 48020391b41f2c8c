// Carter and Wegman's family in doubles, with the key split so that every product is exact.
export function drawHash(p: number, m: number): (key: number) => number {
  let a = 0;
  while (a === 0) a = Math.floor(Math.random() * p);
  const b = Math.floor(Math.random() * p);
  return (key) => ((((a * (key >>> 16)) % p) * 65536 + a * (key & 65535) + b) % p) % m;
}
