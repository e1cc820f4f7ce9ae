// One condition: a field, a test from the catalogue, and as many values as the test takes.
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { isSame } from '../data/json.js';
import { useScreen } from '../data/screen.js';
import { findField, type Field } from '../data/table.js';
import type { Condition, FieldPath } from '../data/view.js';
import { Button } from '../parts/button.js';
import { Select } from '../parts/select.js';
import { isMoment, isText, listChoices } from '../values/kinds.js';
import { Reading } from '../values/reading.js';
import { listSlots, listTests, startCondition, type Slot } from './conditions.js';

export interface Fault {
  path: string;
  message: string;
}

interface InputProps {
  field: Field;
  slot: Slot;
  label: string;
  text: string;
  fault?: string;
  onChange: (text: string, isTyped: boolean) => void;
}

function suggest(field: Field, { reads, many }: Slot): string {
  if (reads === 'period') return 'last month, Q3 2024, since May…';
  if (many) return 'add a value';
  if (reads === 'field' && isMoment(field)) return 'last friday, 2024-03-13…';
  return reads === 'json' ? 'JSON' : 'value';
}

function ValueInput({ field, slot, label, text, fault, onChange }: InputProps): JSX.Element {
  const noteId = useId();
  const choices = slot.reads === 'field' ? listChoices(field) : null;
  const isRead = slot.reads === 'period' || (slot.reads === 'field' && !choices && !isText(field));
  return (
    <div class="value">
      {choices ? (
        <Select
          label={label}
          value={text}
          choices={[['', 'choose…'], ...choices.map((choice) => [choice, choice] as const)]}
          onChange={(chosen) => onChange(chosen, false)}
        />
      ) : (
        <input
          type="text"
          aria-label={label}
          aria-invalid={fault !== undefined}
          aria-describedby={noteId}
          placeholder={suggest(field, slot)}
          autocomplete="off"
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => onChange(currentTarget.value, true)}
        />
      )}
      <div id={noteId} class="note" aria-live="polite">
        {fault && <span class="fault">{fault}</span>}
        {!fault && isRead && slot.many !== 'array' && (
          <Reading field={field} text={text} isPeriod={slot.reads === 'period'} />
        )}
      </div>
    </div>
  );
}

interface Props {
  condition: Condition;
  fault?: Fault;
  onChange: (condition: Condition, typedIn?: string) => void;
  onRemove: () => void;
}

/** A slot for each input. The last one repeats if it takes many values, with an empty input for the next. */
function listInputs(slots: Slot[], values: string[]): Slot[] {
  const last = slots.at(-1);
  if (!last?.many) return slots;
  const count = Math.max(slots.length, values.findLastIndex((text) => text !== '') + 2);
  return Array.from({ length: count }, (_, place) => slots[place] ?? last);
}

export function ConditionRow({ condition, fault, onChange, onRemove }: Props): JSX.Element {
  const { table } = useScreen();
  const { test, values } = condition;
  const field = findField(table, condition.field);
  const inputs = field ? listInputs(listSlots(table, field, test), values) : [];
  const texts = inputs.map((_, place) => values[place] ?? '');
  // Empty inputs are not sent, so a fault's path does not count them.
  const sent = [...texts.keys()].filter((place) => texts[place] !== '');
  const faultyPlace = fault && sent[Number(/\/parameters\/(\d+)/.exec(fault.path)?.[1] ?? 0)];

  function chooseField(path: FieldPath): void {
    const chosen = findField(table, path);
    if (!chosen) return;
    const isAlike = chosen.ui_type === field?.ui_type && isSame(chosen.choices, field.choices);
    onChange(isAlike && chosen.filters.includes(test) ? { ...condition, field: path } : startCondition(table, chosen));
  }

  return (
    <div class="condition">
      <Select
        label="Column"
        value={condition.field}
        choices={table.fields.filter(({ filters }) => filters.length > 0).map(({ path, title }) => [path, title])}
        onChange={chooseField}
      />
      <Select
        label="Condition"
        value={test}
        choices={field ? listTests(table, field).map(({ id, name }) => [id, name]) : []}
        onChange={(chosen) => onChange({ ...condition, test: chosen })}
      />
      <div class="values">
        {field &&
          inputs.map((slot, place) => (
            <ValueInput
              field={field}
              slot={slot}
              label={inputs.length > 1 ? `Value ${place + 1}` : 'Value'}
              text={texts[place] ?? ''}
              fault={place === faultyPlace ? fault?.message : undefined}
              onChange={(text, isTyped) =>
                onChange({ ...condition, values: texts.with(place, text) }, isTyped ? String(place) : undefined)
              }
            />
          ))}
        {fault && faultyPlace === undefined && (
          <span class="note fault" role="alert">
            {fault.message}
          </span>
        )}
      </div>
      <Button icon="close" label="Remove condition" isIconOnly onClick={onRemove} />
    </div>
  );
}
