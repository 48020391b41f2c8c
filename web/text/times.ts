/** In the reader's own zone unless another is given. It is always named. */
export function formatTime(instant: string, timeZone?: string): string {
  const time = new Date(instant);
  return time.toLocaleString('en', {
    year: time.getFullYear() === new Date().getFullYear() ? undefined : 'numeric',
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZone,
    timeZoneName: 'short',
  });
}

/** Such as "in 3 days". Rounded down, so that nobody counts on time they do not have. */
export function formatTimeLeft(instant: string): string | null {
  const minutes = (Date.parse(instant) - Date.now()) / 60_000;
  if (minutes < 0) return null;
  const relative = new Intl.RelativeTimeFormat('en');
  if (minutes < 120) return relative.format(Math.floor(minutes), 'minute');
  if (minutes < 48 * 60) return relative.format(Math.floor(minutes / 60), 'hour');
  return relative.format(Math.floor(minutes / (24 * 60)), 'day');
}

/** The value for a `datetime-local` field. Swedish happens to write times in that order. */
export function toClockTime(instant: string | null, timeZone: string): string {
  if (instant === null) return '';
  return new Date(instant).toLocaleString('sv-SE', { timeZone }).replace(' ', 'T').slice(0, 16);
}
