import type { JSX } from 'preact';
import { listShownColumns } from '../data/query.js';
import { useScreen } from '../data/screen.js';
import { Button } from '../parts/button.js';
import { Dialog } from '../parts/dialog.js';

export function ColumnsDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { table, view, change } = useScreen();
  const shown = listShownColumns(table, view);
  return (
    <Dialog title="Columns to show and export" look="small" onClose={onClose}>
      <div class="column-list">
        {table.columns.map((column) => {
          const { name, type } = column;
          const isShown = shown.includes(column);
          const others = view.hidden.filter((other) => other !== name);
          return (
            <label>
              <input
                type="checkbox"
                checked={isShown}
                disabled={isShown && shown.length === 1}
                onChange={() => change({ hidden: isShown ? [...others, name] : others })}
              />
              <span class="gap">{name}</span> <span class="code quiet">{type}</span>
            </label>
          );
        })}
      </div>
      <div class="line">
        <Button label="Show all" isDisabled={view.hidden.length === 0} onClick={() => change({ hidden: [] })} />
      </div>
    </Dialog>
  );
}
