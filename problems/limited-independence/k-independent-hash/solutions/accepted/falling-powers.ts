// Uses the basis 1, x, x(x − 1), …, in doubles, with each product split so that it is exact.
export function drawHash(p: number, k: number): (key: number) => number {
  const times = (a: number, b: number): number =>
    (((a * (b >>> 16)) % p) * 65536 + a * (b & 65535)) % p;
  const weights = Array.from({ length: k }, () => Math.floor(Math.random() * p));
  return (key) => {
    let [value, basis] = [0, 1];
    weights.forEach((weight, degree) => {
      value = (value + times(weight, basis)) % p;
      basis = times(basis, (key - degree + p) % p);
    });
    return value;
  };
}
