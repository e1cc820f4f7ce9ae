import type { JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { toFailure } from '../data/api.js';
import type { Value } from '../data/json.js';
import { Button } from '../parts/button.js';
import { Dialog } from '../parts/dialog.js';
import { Select } from '../parts/select.js';
import { formatValue } from '../values/format.js';
import { isText, listChoices } from '../values/kinds.js';
import { Reading } from '../values/reading.js';
import { fromTyped, isTypedAsJson, readCell, saveCell, toTyped, type Cell } from './edit.js';
import { describeRow } from './relations.js';

interface Props {
  cell: Cell;
  /** The database holds another value than the grid shows, by this edit or by someone else's. */
  onChanged: () => void;
  onSaved: () => void;
  onClose: () => void;
}

export function Editor({ cell, onChanged, onSaved, onClose }: Props): JSX.Element {
  const { table, column, row } = cell;
  const [seen, setSeen] = useState(row[column.name] ?? null);
  const [text, setText] = useState(toTyped(cell, seen));
  const [fault, setFault] = useState('');
  const [isSaving, setIsSaving] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const noteId = useId();
  const choices = listChoices(column);

  useEffect(() => {
    form.current?.querySelector<HTMLElement>('textarea, select')?.focus();
    form.current?.querySelector('textarea')?.select();
  }, []);

  async function explain(error: unknown): Promise<string> {
    const { code, message } = toFailure(error);
    if (code !== 'stale_record') return message;
    const current = await readCell(cell);
    setSeen(current);
    onChanged();
    return `Not saved: someone else has changed this to ${formatValue(column, current)}. Save again to replace that.`;
  }

  async function save(read: () => Value): Promise<void> {
    if (isSaving) return;
    setIsSaving(true);
    try {
      await saveCell(cell, read(), seen);
      onChanged();
      onSaved();
    } catch (error) {
      setFault(await explain(error).catch((second: unknown) => toFailure(second).message));
      setIsSaving(false);
    }
  }

  function submit(event?: Event): void {
    event?.preventDefault();

    if (text === toTyped(cell, seen)) onClose();
    else void save(() => fromTyped(cell, text));
  }

  return (
    <Dialog title={`Edit ${column.name} of ${describeRow(table, row)}`} look="small" onClose={onClose}>
      <form ref={form} class="editor" onSubmit={submit}>
        {choices ? (
          <Select label={column.name} value={text} choices={choices.map((one) => [one, one])} onChange={setText} />
        ) : (
          <textarea
            class={isTypedAsJson(cell) ? 'code' : undefined}
            aria-label={column.name}
            aria-invalid={fault !== ''}
            aria-describedby={noteId}
            spellcheck={false}
            value={text}
            onInput={({ currentTarget }) => {
              setText(currentTarget.value);
              setFault('');
            }}
            onKeyDown={(event) => {
              if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) submit(event);
            }}
          />
        )}
        <div id={noteId} class="note" aria-live="polite">
          {fault && <span class="fault">{fault}</span>}
          {!fault && !choices && !isText(column) && !isTypedAsJson(cell) && <Reading field={column} text={text} />}
        </div>
        <div class="line">
          {column.nullable && <Button label="Make empty" look="plain" onClick={() => void save(() => null)} />}
          <span class="gap" />
          <Button label="Cancel" onClick={onClose} />
          <Button label="Save" look="primary" isDisabled={isSaving} onClick={() => submit()} />
        </div>
      </form>
    </Dialog>
  );
}
