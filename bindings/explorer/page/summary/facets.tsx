// The facets, all counted by one query.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { call, type Listing } from '../data/api.js';
import { isSame, type Value } from '../data/json.js';
import { writeFilter } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import { findField, type Field } from '../data/table.js';
import { useAnswer, usePost } from '../data/use-answer.js';
import { TYPING_PAUSE_MS } from '../data/use-view.js';
import type { FieldPath, View } from '../data/view.js';
import { refer } from '../filter/conditions.js';
import { FailureNote } from '../parts/notice.js';
import { Select } from '../parts/select.js';

import { canBeFacet, chooseFacets, SAMPLE_SIZE } from './choose-facets.js';
import { FacetBox, FIRST_LOOK, type Look } from './facet.js';

/** As many as a query may have. */
const MOST_FACETS = 20;

const keyOf = ({ path }: Field): string => JSON.stringify(path);

function listSelected({ selected }: View, { path }: Field): Value[] {
  return selected.find(({ field }) => isSame(field, path))?.values ?? [];
}

export function Facets(): JSX.Element {
  const { table, view, settled, change, refine, afterRows } = useScreen();
  const [looks, setLooks] = useState<ReadonlyMap<string, Look>>(new Map());
  const sampleQuery = view.facets ? null : { limit: SAMPLE_SIZE, count: 'none' };
  const sample = usePost<Listing>([table.id, 'list'], sampleQuery, { waits: afterRows.waits });
  const paths = view.facets ?? (sample.value ? chooseFacets(table, sample.value.results) : []);
  const fields = paths.flatMap((path) => findField(table, path) ?? []);
  const isShown = (path: FieldPath): boolean => paths.some((other) => isSame(other, path));
  const lookOf = (field: Field): Look => looks.get(keyOf(field)) ?? FIRST_LOOK;

  // A facet's own selection is left out of the filter, so that its other values keep their counts.
  const query = {
    ...writeFilter(table, { ...settled, selected: settled.selected.filter(({ field }) => !isShown(field)) }),
    limit: 0,
    count: 'none',
    facets: fields.map((field, place) => {
      const { limit, search } = lookOf(field);
      const selected = listSelected(settled, field);
      return { as: `facet_${place}`, ...refer(field.path), selected, limit, ...(search && { search }) };
    }),
  };
  const answer = useAnswer(
    fields.length > 0 ? query : null,
    async (signal) => {
      const { facets } = await call<Listing>([table.id, 'list'], query, signal);
      return new Map(fields.map((field, place) => [keyOf(field), facets?.[`facet_${place}`]]));
    },
    { ...afterRows, delayMs: fields.some((field) => lookOf(field).search) ? TYPING_PAUSE_MS : 0 },
  );

  function select({ path }: Field, values: Value[]): void {
    const others = view.selected.filter(({ field }) => !isSame(field, path));
    refine({ selected: values.length > 0 ? [...others, { field: path, values }] : others });
  }

  const addable = table.fields.filter((field) => !isShown(field.path) && canBeFacet(field));
  const isLoading = sample.isLoading || answer.isLoading;
  return (
    <aside class="facets" aria-label="Facets" aria-busy={isLoading}>
      <FailureNote answer={sample.failure ? sample : answer} />
      {fields.map((field) => (
        <FacetBox
          key={keyOf(field)}
          field={field}
          facet={answer.value?.get(keyOf(field))}
          selected={listSelected(view, field)}
          look={lookOf(field)}
          onLook={(look) => setLooks(new Map(looks).set(keyOf(field), look))}
          onSelect={(values) => select(field, values)}
          onRemove={() => change({ facets: paths.filter((path) => !isSame(path, field.path)) })}
        />
      ))}
      {fields.length === 0 && !isLoading && <p class="quiet">A facet counts the rows for each value of a column.</p>}
      {fields.length < MOST_FACETS && (
        <Select<FieldPath>
          label="Add a facet"
          value={[]}
          choices={[[[], 'Add a facet…'], ...addable.map(({ path, title }) => [path, title] as const)]}
          onChange={(path) => change({ facets: [...paths, path] })}
        />
      )}
    </aside>
  );
}
