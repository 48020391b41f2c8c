// The functions that a formula may call. Outside its domain each gives NaN, and none loops for long.

export interface MathFunction {
  arity: number | 'two or more';
  apply: (...values: number[]) => number;
}

const EULER_GAMMA = 0.5772156649015329;

const isCount = (n: number): boolean => Number.isInteger(n) && n >= 0;

function binomial(n: number, k: number): number {
  if (!isCount(n) || !Number.isInteger(k)) return NaN;
  if (k < 0 || k > n) return 0;
  let result = 1;
  // The result is at least 2^i, so overflow ends the loop within 1,024 steps.
  for (let i = 1; i <= Math.min(k, n - k) && result < Infinity; i++) {
    result = Math.round((result * (n - i + 1)) / i);
  }
  return result;
}

function factorial(n: number): number {
  if (!isCount(n)) return NaN;
  let result = 1;
  for (let i = 2; i <= n && result < Infinity; i++) result *= i;
  return result;
}

function harmonic(n: number): number {
  if (!isCount(n)) return NaN;
  // Euler–Maclaurin: the first term left out is below 4e-15.
  if (n > 100) {
    return Math.log(n) + EULER_GAMMA + 1 / (2 * n) - 1 / (12 * n ** 2) + 1 / (120 * n ** 4);
  }
  let sum = 0;
  for (let i = n; i >= 1; i--) sum += 1 / i;
  return sum;
}

/** Takes off floating-point dust, so that floor(0.29 * 100) is 29. */
function snap(x: number): number {
  const whole = Math.round(x);
  return Math.abs(x - whole) <= 4 * Number.EPSILON * Math.abs(x) ? whole : x;
}

export const FUNCTIONS = new Map<string, MathFunction>([
  ['abs', { arity: 1, apply: Math.abs }],
  ['binomial', { arity: 2, apply: binomial }],
  ['ceil', { arity: 1, apply: (x) => Math.ceil(snap(x)) }],
  ['exp', { arity: 1, apply: Math.exp }],
  ['factorial', { arity: 1, apply: factorial }],
  ['floor', { arity: 1, apply: (x) => Math.floor(snap(x)) }],
  ['harmonic', { arity: 1, apply: harmonic }],
  ['ln', { arity: 1, apply: Math.log }],
  ['log10', { arity: 1, apply: Math.log10 }],
  ['log2', { arity: 1, apply: Math.log2 }],
  ['max', { arity: 'two or more', apply: Math.max }],
  ['min', { arity: 'two or more', apply: Math.min }],
  ['mod', { arity: 2, apply: (a, b) => ((a % b) + b) % b }],
  ['round', { arity: 1, apply: Math.round }],
  ['sqrt', { arity: 1, apply: Math.sqrt }],
]);

export const CONSTANTS = new Map([
  ['e', Math.E],
  ['pi', Math.PI],
]);
