// Divides by small numbers first, and builds each base in 2..n-2 from Math.random.
function raise(base: bigint, exponent: bigint, n: bigint): bigint {
  if (exponent === 0n) return 1n;
  const root = raise(base, exponent >> 1n, n);
  return (root * root * (exponent & 1n ? base : 1n)) % n;
}

function drawBase(n: bigint): bigint {
  let drawn = 0n;
  for (let span = 1n; span < n << 64n; span <<= 32n) {
    drawn = (drawn << 32n) + BigInt(Math.floor(Math.random() * 2 ** 32));
  }
  return 2n + (drawn % (n - 3n));
}

export function isPrime(n: bigint, rounds: number): boolean {
  for (const prime of [2n, 3n, 5n, 7n]) {
    if (n % prime === 0n) return n === prime;
  }
  return Array.from({ length: rounds }).every(() => raise(drawBase(n), n - 1n, n) === 1n);
}
