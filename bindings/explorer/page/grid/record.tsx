// One row in full: every column, uncut, and its children.
import type { JSX } from 'preact';
import type { Listing } from '../data/api.js';
import { toText, type Row } from '../data/json.js';
import { writeSelections } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import type { Column, Relation } from '../data/table.js';
import { usePost } from '../data/use-answer.js';
import { Button } from '../parts/button.js';
import { Dialog } from '../parts/dialog.js';
import { ViewLink } from '../parts/view-link.js';
import { countOf } from '../values/numbers.js';
import { canEdit } from './edit.js';
import { CellValue, describeRow, follow, nameChildren, nameRow } from './relations.js';

const MOST_COUNTED = 1000;

function Children({ relation, row }: { relation: Relation; row: Row }): JSX.Element | null {
  const { table, open } = useScreen();
  const to = follow(relation, row, nameRow(table, row));
  const query = to && { filter: { and: writeSelections(to.selected) }, limit: 0, count: { up_to: MOST_COUNTED } };
  const { value } = usePost<Listing>([relation.tableId, 'list'], query ?? null);
  if (!to) return null;
  return (
    <li>
      <ViewLink to={to} open={open}>
        {nameChildren(table, relation)}
      </ViewLink>
      <span class="quiet">{value && (value.count_is_exact ? '' : 'over ') + countOf(value.count ?? 0, 'row')}</span>
    </li>
  );
}

interface Props {
  row: Row;
  onEdit: (column: Column) => void;
  onClose: () => void;
}

export function RecordDrawer({ row, onEdit, onClose }: Props): JSX.Element {
  const { table } = useScreen();
  return (
    <Dialog title={describeRow(table, row)} look="drawer" onClose={onClose}>
      <dl class="record">
        {table.columns.map((column) => (
          <div>
            <dt>
              {column.name} <span class="code">{column.type}</span>
              {column.comment && ` · ${column.comment}`}
            </dt>
            <dd>
              <div>
                <CellValue column={column} row={row} />
                {column.ui_type === 'datetime' && <div class="code quiet">{toText(row[column.name] ?? '')}</div>}
              </div>
              {canEdit(table, column) && (
                <Button icon="edit" label={`Edit ${column.name}`} isIconOnly onClick={() => onEdit(column)} />
              )}
            </dd>
          </div>
        ))}
      </dl>
      {table.children.length > 0 && <h3>Related</h3>}
      <ul class="children">
        {table.children.map((relation) => (
          <Children relation={relation} row={row} />
        ))}
      </ul>
    </Dialog>
  );
}
