// Hoeffding's inequality gives e^(−t/18), so half the calls do. The median is found without sorting.
function select(values: number[], rank: number): number {
  const pivot = values[Math.floor(Math.random() * values.length)];
  const smaller = values.filter((value) => value < pivot);
  if (rank < smaller.length) return select(smaller, rank);
  const larger = values.filter((value) => value > pivot);
  const others = values.length - larger.length;
  return rank < others ? pivot : select(larger, rank - others);
}

export function boost(estimate: () => number, delta: number): number {
  const values: number[] = [];
  while (Math.exp(-values.length / 18) > delta) values.push(estimate());
  return select(values, (values.length - 1) >> 1);
}
