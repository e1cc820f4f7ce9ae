import type { JSX } from 'preact';
import { isSame } from '../data/json.js';
import { useScreen } from '../data/screen.js';
import { shownField, type Column } from '../data/table.js';
import { Icon } from '../parts/icon.js';
import { isNumber } from '../values/kinds.js';

export function alignmentOf(column: Column): string {
  return isNumber(shownField(column)) ? 'number' : '';
}

/** A click sorts upwards, then downwards, then not at all. With Shift, the other sorted columns stay. */
export function Heading({ column, tabIndex }: { column: Column; tabIndex: number }): JSX.Element {
  const { view, refine } = useScreen();
  const field = shownField(column).path;
  const place = view.sort.findIndex((key) => isSame(key.field, field));
  const key = view.sort[place];

  function sort({ shiftKey }: MouseEvent): void {
    const next = key?.descending ? [] : [{ field, descending: key !== undefined }];
    refine({ sort: shiftKey ? view.sort.toSpliced(key ? place : view.sort.length, 1, ...next) : next });
  }

  return (
    <th
      scope="col"
      class={alignmentOf(column)}
      tabIndex={tabIndex}
      aria-sort={key && (key.descending ? 'descending' : 'ascending')}
      title={[column.type, column.comment].filter(Boolean).join('\n')}
      onClick={sort}
    >
      <button type="button" tabIndex={-1}>
        <span>{column.name}</span>
        {key && <Icon name={key.descending ? 'down' : 'up'} />}
        {key && view.sort.length > 1 && <small>{place + 1}</small>}
      </button>
    </th>
  );
}
