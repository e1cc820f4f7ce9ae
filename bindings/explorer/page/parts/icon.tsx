import type { JSX } from 'preact';

/** Strokes on a square of 16. */
const STROKES = {
  sieve: 'M2.5 4h11M4.5 8h7M6.5 12h3',
  search: 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10zM10.7 10.7 14 14',
  filter: 'M2 3h12L9.5 8.5V13l-3-1.5v-3z',
  chart: 'M3 13V8M8 13V3M13 13V6',
  facets: 'M2 4l1 1 2-2M2 11l1 1 2-2M8 4h6M8 11h6',
  columns: 'M2 3h12v10H2zM6 3v10M10 3v10',
  table: 'M2 3h12v10H2zM2 6.5h12M6 6.5V13',
  view: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 7.5v1',
  code: 'M5 4 1.5 8 5 12M11 4l3.5 4L11 12',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  copy: 'M6 6h8v8H6zM10 3.5V2H2v8h1.5',
  edit: 'M2.5 13.5l.5-3 8-8L13.5 5l-8 8z',
  expand: 'M9.5 3H13v3.5M6.5 13H3V9.5M13 3 9.5 6.5M3 13l3.5-3.5',
  plus: 'M8 3v10M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  first: 'M12 4 8 8l4 4M4 4v8',
  previous: 'M10 4 6 8l4 4',
  next: 'M6 4l4 4-4 4',
  last: 'M4 4l4 4-4 4M12 4v8',
} as const;

export type IconName = keyof typeof STROKES;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={STROKES[name]} />
    </svg>
  );
}
