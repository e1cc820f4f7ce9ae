// Days, moments and durations in the browser's locale.
const MOMENT = /^([+-]?\d{4,})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d))?/;
const DURATION = /^(-?)P(-?\d+)Y(-?\d+)M(-?\d+)DT(-?\d+)H(-?\d+)M(-?[\d.]+)S$/;
const DURATION_UNITS: readonly string[] = ['year', 'month', 'day', 'hour', 'minute', 'second'];

export const DAY: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'short', day: 'numeric' };
export const CLOCK: Intl.DateTimeFormatOptions = { hour: '2-digit', minute: '2-digit' };
export const SECONDS: Intl.DateTimeFormatOptions = { second: '2-digit' };

/** The written day and time, as that day and time in UTC. Shown in UTC again, nothing can shift. */
export function readClock(iso: string): Date | undefined {
  const parts = MOMENT.exec(iso)?.slice(1) as (string | undefined)[] | undefined;
  if (!parts) return undefined;
  const [year = 0, month = 1, day, hour = 0, minute, second] = parts.map((part) => Number(part ?? 0));
  const clock = new Date(0);
  clock.setUTCFullYear(year, month - 1, day);
  clock.setUTCHours(hour, minute, second);
  return Number.isNaN(clock.getTime()) ? undefined : clock;
}

// Making a format takes far longer than using it.
const formats = new Map<string, Intl.DateTimeFormat>();

export function formatClock(clock: Date, parts: Intl.DateTimeFormatOptions): string {
  const options: Intl.DateTimeFormatOptions = { ...parts, ...(clock.getUTCFullYear() < 1 && { era: 'short' }) };
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' });
  formats.set(key, format);
  return format.format(clock);
}

export function hasSeconds(iso: string): boolean {
  return Number(MOMENT.exec(iso)?.[6]) > 0;
}

/** What is no day, such as `infinity`, stays as it is. */
export function formatMoment(iso: string, more: Intl.DateTimeFormatOptions = {}): string {
  const clock = readClock(iso);
  if (!clock) return iso;

  return formatClock(clock, {
    ...DAY,
    ...(iso.includes('T') && { ...CLOCK, ...(hasSeconds(iso) && SECONDS) }),
    ...more,
  });
}

export function formatDuration(iso: string): string {
  const [, sign, ...amounts] = DURATION.exec(iso) ?? [];
  if (sign === undefined) return iso;
  const parts = DURATION_UNITS.flatMap((unit, place) => {
    const amount = Number(amounts[place]);
    return amount === 0 ? [] : [amount.toLocaleString(undefined, { style: 'unit', unit, maximumFractionDigits: 6 })];
  });
  return (sign && '−') + (parts.join(' ') || '0');
}

/** A period's end is not in it, so a run of whole days is shown up to the day before. */
export function formatPeriod(start: string | null, end: string | null, includesEnd: boolean): string {
  const isMidnight = (iso: string | null): boolean => iso === null || /T00:00:00(?!\.)/.test(iso);
  if (!isMidnight(start) || !isMidnight(end) || includesEnd) {
    const [from, to] = [start && `from ${formatMoment(start)}`, end && formatMoment(end)];
    return [from, to && `${includesEnd ? 'up to' : 'until'} ${to}`].filter(Boolean).join(' ');
  }
  const day = (iso: string | null, shiftMs: number): string | undefined => {
    const clock = readClock(iso ?? '');
    return clock && formatClock(new Date(clock.getTime() + shiftMs), { ...DAY, weekday: 'short' });
  };
  const [first, last] = [day(start, 0), day(end, -1)];
  if (first && last) return first === last ? first : `${first} to ${last}`;
  return first ? `${first} and later` : `${last ?? ''} and earlier`;
}
