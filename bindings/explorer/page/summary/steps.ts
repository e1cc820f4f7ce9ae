// How a chart divides a column into bars: by a unit of time, or in even steps of a number.
import type { FunctionInfo } from '../../../methods/catalogue.js';
import type { Value } from '../data/json.js';
import { findFunction, type Field, type Table } from '../data/table.js';
import { writeCall } from '../filter/conditions.js';
import { isMoment } from '../values/kinds.js';
import { CLOCK, DAY, formatClock, readClock } from '../values/moments.js';
import { formatNumber } from '../values/numbers.js';

export interface Step {
  id: string;
  name: string;
  expr: Value;
  /** About how many bars it makes. */
  count: number;
  /** Names the bar that starts at a value. */
  label: (start: string) => string;
}

const DAY_MS = 86_400_000;

interface Unit {
  ms: number;
  label: (start: Date) => string;
}

const showing = (parts: Intl.DateTimeFormatOptions) => (start: Date) => formatClock(start, parts);
const showYear = showing({ year: 'numeric' });

/** By the names that the catalogue gives its groupings. */
const UNITS: ReadonlyMap<string, Unit> = new Map([
  ['year', { ms: 365 * DAY_MS, label: showYear }],
  ['quarter', { ms: 91 * DAY_MS, label: (start) => `Q${start.getUTCMonth() / 3 + 1} ${showYear(start)}` }],
  ['month', { ms: 30 * DAY_MS, label: showing({ year: 'numeric', month: 'short' }) }],
  ['week', { ms: 7 * DAY_MS, label: showing(DAY) }],
  ['day', { ms: DAY_MS, label: showing(DAY) }],
  ['hour', { ms: 3_600_000, label: showing({ month: 'short', day: 'numeric', ...CLOCK }) }],
  ['minute', { ms: 60_000, label: showing(CLOCK) }],
]);

/** The field's groupings that cut it into steps: a unit of time, or one that must be given a step. */
export function listGroupings(table: Table, field: Field): FunctionInfo[] {
  const ids = table.catalogue.ui_types.find(({ identifier }) => identifier === field.ui_type)?.groupings ?? [];
  return ids
    .flatMap((id) => findFunction(table, id) ?? [])
    .filter(({ name, parameters }) => (isMoment(field) ? UNITS.has(name) : parameters[1]?.name === 'step'));
}

function listTimeSteps(table: Table, field: Field, least: string, greatest: string): Step[] {
  const span = Number(readClock(greatest)) - Number(readClock(least));
  return listGroupings(table, field).flatMap(({ id, name }) => {
    const unit = UNITS.get(name);
    if (!unit) return [];
    const label = (start: string): string => {
      const clock = readClock(start);
      return clock ? unit.label(clock) : start;
    };
    return [{ id: name, name: `by ${name}`, expr: writeCall(id, field.path), count: span / unit.ms + 1, label }];
  });
}

/** Steps of 1, 2 or 5 times a power of ten. */
function listNumberSteps(table: Table, field: Field, least: string, greatest: string): Step[] {
  const [grouping] = listGroupings(table, field);
  const span = Number(greatest) - Number(least);
  if (!grouping || !Number.isFinite(span)) return [];
  const top = Math.floor(Math.log10(span || 1));
  // Steps below one would leave gaps between whole numbers.
  const smallest = /^[-\d]+$/.test(least + greatest) && span > 1 ? 1 : 0;
  return [top, top - 1, top - 2]
    .flatMap((power) => [5, 2, 1].map((digit) => Number(`${digit}e${power}`)))
    .filter((size) => size >= smallest)
    .map((size) => ({
      id: String(size),
      name: `${grouping.name} ${formatNumber(size)}`,
      expr: writeCall(grouping.id, field.path, { parameter: size }),
      count: span / size + 1,
      label: (start) => (field.isIdentifier ? start : formatNumber(start)),
    }));
}

const MOST_BARS = 400;
const [FEW_BARS, MANY_BARS] = [16, 64];

/** From the coarsest to the finest that can still be drawn. None if an end is infinite. */
export function listSteps(table: Table, field: Field, least: string, greatest: string): Step[] {
  const steps = (isMoment(field) ? listTimeSteps : listNumberSteps)(table, field, least, greatest);
  return steps.filter(({ count }) => count <= MOST_BARS);
}

/** Unless one is wanted, more values get more bars. */
export function chooseStep(steps: Step[], wanted: string, valueCount: number): Step | undefined {
  const most = Math.min(Math.max(FEW_BARS, 2 * Math.sqrt(valueCount)), MANY_BARS);
  return steps.find(({ id }) => id === wanted) ?? steps.findLast(({ count }) => count <= most) ?? steps[0];
}
