// Each bundled numeric key, found again by enumeration or by running the process that it describes,
// together with the formulas that students are likely to use by mistake.
const range = (n, from = 0) => Array.from({ length: n }, (_, i) => from + i);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const mean = (values) => sum(values) / values.length;
const ones = (bits) => bits.toString(2).replaceAll('0', '').length;
const H = (n) => sum(range(n, 1).map((i) => 1 / i));

/** The distribution of the number of successes, built up one trial at a time. */
function tally(trials, p) {
  let chances = [1];
  for (let i = 0; i < trials; i++) {
    const last = chances;
    chances = range(i + 2).map((k) => (last[k] ?? 0) * (1 - p) + (last[k - 1] ?? 0) * p);
  }
  return chances;
}

function findFirst(holds) {
  let n = 1;
  while (!holds(n)) n++;
  return n;
}

export const confirmations = {
  'yao-cost-matrix': {
    // From the other side of the game: the best mixture of algorithms, by ternary search.
    compute({ a, b }) {
      const worst = (p) => Math.max(p * a + (1 - p), p * 2 + (1 - p) * b);
      let [low, high] = [0, 1];
      for (let step = 0; step < 100; step++) {
        const third = (high - low) / 3;
        if (worst(low + third) < worst(high - third)) high -= third;
        else low += third;
      }
      return worst(low);
    },
    mistakes: ({ a, b }) => [2, b, (1 + b) / 2, (a + 2) / 2, (a + b + 3) / 4],
  },
  'contraction-on-a-cycle': {
    compute({ n }) {
      const chances = new Float64Array(2 ** n);
      chances[2 ** n - 1] = 1;
      for (let edges = 2 ** n - 1; edges > 0; edges--) {
        const left = range(n).filter((edge) => (edges >> edge) & 1);
        if (left.length <= 2) continue;
        for (const edge of left) chances[edges ^ (1 << edge)] += chances[edges] / left.length;
      }
      return chances[0b101];
    },
    mistakes: ({ n }) => [1, 2 / n ** 2, 1 / (n * (n - 1)), 2 / n],
  },
  'birthday-bound': {
    compute({ n, c }) {
      const pairs = range(n).flatMap((i) => range(i)).length;
      return findFirst((m) => pairs / m <= 1 / c);
    },
    mistakes: ({ n, c }) => [(c * n * n) / 2, c * n * (n - 1), c * n],
  },
  'parity-bits-variance': {
    compute({ m }) {
      const counts = range(2 ** m).map((flips) =>
        sum(range(2 ** m - 1, 1).map((set) => ones(set & flips) % 2)),
      );
      return mean(counts.map((count) => count ** 2)) - mean(counts) ** 2;
    },
    mistakes: ({ m }) => [2 ** m / 4, m / 4, (2 ** m - 1) / 2],
  },
  'fourth-moment-bound': {
    compute: ({ n, t }) => sum(tally(n, 0.5).map((p, k) => p * ((2 * k - n) / t) ** 4)),
    mistakes: ({ n, t }) =>
      [3 * n * n, n * n, 3 * n * (n - 1), 6 * n * n - 5 * n].map((m) => m / t ** 4),
  },
  'treap-node-depth': {
    compute({ n, k }) {
      const known = new Map();
      const depth = (low, high) => {
        const below = (root) =>
          root === k ? 0 : 1 + (root < k ? depth(root + 1, high) : depth(low, root - 1));
        const name = `${low} ${high}`;
        if (!known.has(name)) known.set(name, mean(range(high - low + 1, low).map(below)));
        return known.get(name);
      };
      return depth(1, n);
    },
    mistakes: ({ n, k }) => [H(k) + H(n - k + 1) - 1, H(k) + H(n - k) - 2, 2 * Math.log(n)],
  },
  'local-lemma-condition': {
    compute: ({ k }) => findFirst((d) => Math.E * tally(k, 0.5)[0] * (d + 1) > 1) - 1,
    mistakes: ({ k }) => [Math.floor(2 ** k / Math.E), 2 ** k / 4, 2 ** k / 8],
  },
  'clauses-satisfied': {
    compute({ a, b }) {
      const clauses = [
        ...range(a).map((i) => [i, i + 1]),
        ...range(b).map((i) => [i, i + 2, i + 3]),
      ];
      const holds = (bits) => (clause) => clause.some((v) => ((bits >> (v % 5)) & 1) === v % 2);
      const average = mean(range(32).map((bits) => clauses.filter(holds(bits)).length));
      return findFirst((s) => s >= average);
    },
    mistakes: ({ a, b }) => [Math.ceil((a + b) / 2), a + b],
  },
  'fermat-liars': {
    compute({ p }) {
      const n = p * (2 * p - 1);
      const power = (a, t) => (t === 0 ? 1 : (power((a * a) % n, t >> 1) * (t % 2 ? a : 1)) % n);
      return range(n - 1, 1).filter((a) => power(a, n - 1) === 1).length;
    },
    mistakes: ({ p }) => [2 * (p - 1) ** 2, p - 1, (p * (2 * p - 1) - 1) / 2],
  },
  'count-min-overestimate': {
    compute: ({ h, w, d }) => tally(d, sum(tally(h, 1 / w).slice(1)))[d],
    mistakes: ({ h, w, d }) => [
      (h / w) ** d,
      1 - (1 - 1 / w) ** (h * d),
      (1 - (1 - 1 / w) ** (h + 1)) ** d,
    ],
  },
  'mapreduce-rounds': {
    compute({ n, s }) {
      let rounds = 0;
      for (let left = n; left > 1; left = Math.ceil(left / s)) rounds++;
      return rounds;
    },
    mistakes: ({ n, s }) => [Math.floor(Math.log(n) / Math.log(s)), Math.ceil(Math.log2(n))],
  },
  'one-survivor': {
    compute: ({ s, j }) => tally(s, tally(j, 0.5)[j])[1],
    mistakes: ({ s, j }) => [s / 2 ** j, (s / 2 ** j) * (1 - 2 ** -j) ** s, 1 - (1 - 2 ** -j) ** s],
  },
  'boosting-reweighting': {
    compute({ n, w, beta }) {
      const weights = range(n).map((example) => (example < w ? 1 : beta) / n);
      return sum(weights.slice(0, w).map((weight) => weight / sum(weights)));
    },
    mistakes: ({ n, w, beta }) => [w / n, w / (beta * n), (beta * w) / (beta * w + n - w)],
  },
  'rod-cutting-calls': {
    compute({ n }) {
      let calls = 0;
      const best = (length) => {
        calls++;
        for (let first = 1; first <= length; first++) best(length - first);
      };
      best(n);
      return calls;
    },
    mistakes: ({ n }) => [2 ** (n - 1), 2 ** n - 1],
  },
};
