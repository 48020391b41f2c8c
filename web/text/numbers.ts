const significant = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const points = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const percent = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 3 });

export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-5)) return value.toExponential(2);
  return (size >= 1000 ? whole : significant).format(value);
}

/** Never rounds up to 100%, which would claim that there was no exception. */
export function formatPercent(share: number): string {
  return share > 0.999 && share < 1 ? '>99.9%' : percent.format(share);
}

export function formatPoints(value: number | null): string {
  return value === null ? '–' : points.format(value);
}

export function countOf(count: number, noun: string): string {
  return `${points.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** For a field, where 0.07 must show as 7 and not as 7.000000000000001. */
export function toPercent(share: number): number {
  return Number((share * 100).toPrecision(12));
}
