// One facet: a column's most frequent values, each with its count and a box to tick.
import type { JSX } from 'preact';
import type { FacetValue } from '../data/api.js';
import { isSame, type Value } from '../data/json.js';
import type { Field } from '../data/table.js';
import { Button } from '../parts/button.js';
import { formatValue } from '../values/format.js';
import { formatNumber } from '../values/numbers.js';

/** Which of its values a facet lists. */
export interface Look {
  limit: number;
  search: string;
}

export const FIRST_LOOK: Look = { limit: 6, search: '' };
const MORE_VALUES = 20;

interface Props {
  field: Field;
  /** Undefined until it is counted. */
  facet?: { values: FacetValue[]; has_more: boolean };
  selected: Value[];
  look: Look;
  onLook: (look: Look) => void;
  onSelect: (values: Value[]) => void;
  onRemove: () => void;
}

export function FacetBox({ field, facet, selected, look, onLook, onSelect, onRemove }: Props): JSX.Element {
  const most = Math.max(1, ...(facet?.values ?? []).map(({ count }) => count));
  return (
    <div class="facet" role="group" aria-label={field.title}>
      <div class="facet-title">
        <h2>{field.title}</h2>
        <Button icon="close" label={`Remove the facet ${field.title}`} isIconOnly onClick={onRemove} />
      </div>
      {!isSame(look, FIRST_LOOK) && (
        <input
          type="text"
          aria-label={`Find a value of ${field.title}`}
          placeholder="Find a value"
          value={look.search}
          onInput={({ currentTarget }) => onLook({ ...look, search: currentTarget.value })}
        />
      )}
      {facet?.values.map(({ value, count }) => {
        const others = selected.filter((other) => !isSame(other, value));
        const isTicked = others.length < selected.length;
        const text = formatValue(field, value);
        return (
          <label key={JSON.stringify(value)} style={{ '--share': `${(100 * count) / most}%` }}>
            <input
              type="checkbox"
              checked={isTicked}
              onChange={() => onSelect(isTicked ? others : [...others, value])}
            />
            <span class={value === null ? 'facet-value null' : 'facet-value'} title={text}>
              {text}
            </span>{' '}
            <span class="facet-count">{formatNumber(count)}</span>
          </label>
        );
      })}
      {!facet?.values.length && <p class={facet ? 'quiet' : 'pending'}>{facet ? 'No values' : 'Counting…'}</p>}
      {facet?.has_more && (
        <Button label="Show more" look="plain" onClick={() => onLook({ ...look, limit: look.limit + MORE_VALUES })} />
      )}
    </div>
  );
}
