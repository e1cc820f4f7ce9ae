// The values that facets and links have narrowed the rows to.
import type { JSX } from 'preact';
import { toText } from '../data/json.js';
import { useScreen } from '../data/screen.js';
import { findField } from '../data/table.js';
import { Button } from '../parts/button.js';
import { formatValue } from '../values/format.js';

export function Selections(): JSX.Element | null {
  const { table, view, refine } = useScreen();
  if (view.selected.length === 0) return null;
  return (
    <ul class="selections" aria-label="Selected values">
      {view.selected.map(({ field: path, values, label }, place) => {
        const field = findField(table, path);
        const title = field?.title ?? path.join(' › ');
        const shown = values.map((value) => (field ? formatValue(field, value) : toText(value))).join(' or ');
        return (
          <li>
            <span>
              {title}: <strong>{label ? `${label} (${shown})` : shown}</strong>
            </span>
            <Button
              icon="close"
              label={`Clear ${title}`}
              isIconOnly
              onClick={() => refine({ selected: view.selected.toSpliced(place, 1) })}
            />
          </li>
        );
      })}
    </ul>
  );
}
