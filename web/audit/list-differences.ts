import { formatTime } from '../text/times.ts';

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

function readValues(json: string | null): Record<string, unknown> {
  const value: unknown = JSON.parse(json ?? 'null');
  return typeof value === 'object' ? { ...value } : { value };
}

function formatValue(value: unknown): string {
  if (value === null || value === undefined) return 'none';
  if (typeof value !== 'string') return JSON.stringify(value);
  return INSTANT.test(value) && Date.parse(value) ? formatTime(value) : value;
}

/** One line for each field that differs between two JSON texts. */
export function listDifferences(beforeJson: string | null, afterJson: string | null): string[] {
  const [before, after] = [readValues(beforeJson), readValues(afterJson)];
  return Object.keys({ ...before, ...after }).flatMap((field) => {
    const [from, to] = [formatValue(before[field]), formatValue(after[field])];
    if (from === to && beforeJson !== null) return [];
    return field in before ? `${field}: ${from} → ${to}` : `${field}: ${to}`;
  });
}
