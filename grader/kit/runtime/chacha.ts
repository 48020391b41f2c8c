// The ChaCha block function (Bernstein, 2008), unrolled so that its state stays in registers.

const rotate = (word: number, by: number): number => (word << by) | (word >>> (32 - by));

/** Fills `output` from the sixteen words of `input`. */
// prettier-ignore
export function computeChaChaBlock(input: Int32Array, output: Int32Array, rounds: number): void {
  let a = input[0], b = input[1], c = input[2], d = input[3];
  let e = input[4], f = input[5], g = input[6], h = input[7];
  let i = input[8], j = input[9], k = input[10], l = input[11];
  let m = input[12], n = input[13], o = input[14], p = input[15];
  for (let round = 0; round < rounds; round += 2) {
    // Columns.
    a = (a + e) | 0; m = rotate(m ^ a, 16); i = (i + m) | 0; e = rotate(e ^ i, 12);
    a = (a + e) | 0; m = rotate(m ^ a, 8); i = (i + m) | 0; e = rotate(e ^ i, 7);
    b = (b + f) | 0; n = rotate(n ^ b, 16); j = (j + n) | 0; f = rotate(f ^ j, 12);
    b = (b + f) | 0; n = rotate(n ^ b, 8); j = (j + n) | 0; f = rotate(f ^ j, 7);
    c = (c + g) | 0; o = rotate(o ^ c, 16); k = (k + o) | 0; g = rotate(g ^ k, 12);
    c = (c + g) | 0; o = rotate(o ^ c, 8); k = (k + o) | 0; g = rotate(g ^ k, 7);
    d = (d + h) | 0; p = rotate(p ^ d, 16); l = (l + p) | 0; h = rotate(h ^ l, 12);
    d = (d + h) | 0; p = rotate(p ^ d, 8); l = (l + p) | 0; h = rotate(h ^ l, 7);
    // Diagonals.
    a = (a + f) | 0; p = rotate(p ^ a, 16); k = (k + p) | 0; f = rotate(f ^ k, 12);
    a = (a + f) | 0; p = rotate(p ^ a, 8); k = (k + p) | 0; f = rotate(f ^ k, 7);
    b = (b + g) | 0; m = rotate(m ^ b, 16); l = (l + m) | 0; g = rotate(g ^ l, 12);
    b = (b + g) | 0; m = rotate(m ^ b, 8); l = (l + m) | 0; g = rotate(g ^ l, 7);
    c = (c + h) | 0; n = rotate(n ^ c, 16); i = (i + n) | 0; h = rotate(h ^ i, 12);
    c = (c + h) | 0; n = rotate(n ^ c, 8); i = (i + n) | 0; h = rotate(h ^ i, 7);
    d = (d + e) | 0; o = rotate(o ^ d, 16); j = (j + o) | 0; e = rotate(e ^ j, 12);
    d = (d + e) | 0; o = rotate(o ^ d, 8); j = (j + o) | 0; e = rotate(e ^ j, 7);
  }
  output[0] = a; output[1] = b; output[2] = c; output[3] = d;
  output[4] = e; output[5] = f; output[6] = g; output[7] = h;
  output[8] = i; output[9] = j; output[10] = k; output[11] = l;
  output[12] = m; output[13] = n; output[14] = o; output[15] = p;
  for (let word = 0; word < 16; word++) output[word] += input[word];
}
