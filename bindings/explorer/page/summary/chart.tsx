// A chart over time, or a histogram, of all matching rows.
import type { JSX } from 'preact';
import { call, type Listing } from '../data/api.js';
import { toText, type Row, type Value } from '../data/json.js';
import { writeFilter } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import type { Column, Table } from '../data/table.js';
import { useAnswer } from '../data/use-answer.js';
import type { Condition, View } from '../data/view.js';
import { WORDS } from '../data/words.js';
import { writeCall } from '../filter/conditions.js';
import { setOpen } from '../frame/panels.js';
import { FailureNote } from '../parts/notice.js';
import { Select } from '../parts/select.js';
import { isAmount, isMoment } from '../values/kinds.js';
import { countOf, formatRounded } from '../values/numbers.js';
import { listAggregates } from './aggregates.js';
import { Bars, type Bar } from './bars.js';
import { chooseStep, listGroupings, listSteps, type Step } from './steps.js';

/** Days and moments first, then amounts. A key's numbers have no shape worth drawing. */
export function listChartColumns(table: Table): Column[] {
  const columns = table.columns.filter((column) => listGroupings(table, column).length > 0);
  const others = columns.filter((column) => !isMoment(column) && !column.parent && !column.primary_key);
  return [...columns.filter(isMoment), ...others.filter(isAmount), ...others.filter((column) => !isAmount(column))];
}

/** Each as a View keeps it, with its name. */
function listMeasures(table: Table): [measure: string[], name: string][] {
  const amounts = table.columns.filter((column) => isAmount(column) && listGroupings(table, column).length > 0);
  const aggregates = listAggregates(table);
  return amounts.flatMap((column) =>
    aggregates.map(({ id, name }): [string[], string] => [[id, column.name], `${name} of ${column.name}`]),
  );
}

interface Drawing {
  column: Column;
  steps: Step[];
  step?: Step;
  bars: Bar[];
  /** Stands in for the bars if there are none. */
  excuse?: string;
}

async function loadDrawing(table: Table, view: View, column: Column, signal: AbortSignal): Promise<Drawing> {
  const aggregate = async (query: object): Promise<Row[]> =>
    (await call<Listing>([table.id, 'aggregate'], { ...writeFilter(table, view), ...query }, signal)).results;

  const extent = (['least', 'greatest', 'count'] as const).map((as) => ({
    as,
    expr: writeCall(WORDS[as], column.path),
  }));
  const [{ least = null, greatest = null, count: valueCount } = {}] = await aggregate({ measures: extent });
  if (least === null) return { column, steps: [], bars: [], excuse: 'No values to draw.' };
  const steps = listSteps(table, column, toText(least), toText(greatest));
  const step = chooseStep(steps, view.step, Number(valueCount));
  if (!step)
    return { column, steps, bars: [], excuse: 'The values are too far apart to draw. Filter out the extremes.' };

  const [id, name] = view.measure;
  const measure = id && name !== undefined && { measures: [{ as: 'amount', expr: writeCall(id, [name]) }] };
  const groups = await aggregate({ by: [{ as: 'start', expr: step.expr }], ...measure, fill: 'start', limit: 1000 });
  const describe = (amount: Value): string =>
    measure ? formatRounded(toText(amount ?? 'none')) : countOf(Number(amount), 'row');
  const bars = groups.flatMap(({ start = null, count, amount = count ?? null }) => {
    if (start === null) return [];
    const height = Number(toText(amount)) || 0;
    return [{ start: toText(start), label: step.label(toText(start)), height, text: describe(amount) }];
  });
  return { column, steps, step, bars };
}

export function Chart({ columns }: { columns: [Column, ...Column[]] }): JSX.Element {
  const { table, view, settled, change, refine, afterRows } = useScreen();
  const column = columns.find(({ name }) => name === settled.chart) ?? columns[0];
  const answer = useAnswer(
    [writeFilter(table, settled), column.name, settled.step, settled.measure],
    (signal) => loadDrawing(table, settled, column, signal),
    afterRows,
  );
  const drawing = answer.failure ? undefined : answer.value;

  /** Narrows the filter to a bar. The last one has no next, and so keeps the upper bound that there is. */
  function zoom({ path: field }: Column, bar: Bar, next?: Bar): void {
    const bounds: Condition[] = [{ field, test: WORDS.from, values: [bar.start] }];
    if (next) bounds.push({ field, test: WORDS.below, values: [next.start] });
    const kept = view.filter.join === 'and' || view.filter.items.length === 0 ? view.filter.items : [view.filter];
    refine({ filter: { join: 'and', items: [...kept, ...bounds] }, step: '', ...setOpen(view, 'filter', true) });
  }

  return (
    <section class="panel chart" aria-label="Chart" aria-busy={answer.isLoading}>
      <div class="line">
        <Select<string[]>
          label="What the bars measure"
          value={view.measure}
          choices={[[[], 'Rows'], ...listMeasures(table)]}
          onChange={(measure) => change({ measure })}
        />
        <span class="quiet">over</span>
        <Select
          label="Column of the chart"
          value={column.name}
          choices={columns.map(({ name }) => [name, name])}
          onChange={(chart) => change({ chart, step: '' })}
        />
        {drawing?.step && (
          <Select
            label="Width of a bar"
            value={drawing.steps.some(({ id }) => id === view.step) ? view.step : drawing.step.id}
            choices={drawing.steps.map(({ id, name }) => [id, name])}
            onChange={(step) => change({ step })}
          />
        )}
      </div>
      <FailureNote answer={answer} />
      {drawing?.bars.length ? (
        <Bars
          bars={drawing.bars}
          isTime={isMoment(drawing.column)}
          onChoose={(bar, next) => zoom(drawing.column, bar, next)}
        />
      ) : (
        !answer.failure && <p class={drawing ? 'no-bars quiet' : 'no-bars pending'}>{drawing?.excuse ?? 'Drawing…'}</p>
      )}
    </section>
  );
}
