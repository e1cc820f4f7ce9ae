import type { JSX } from 'preact';
import { toText, type Value } from '../data/json.js';
import type { Field } from '../data/table.js';
import { findLink, formatValue } from './format.js';
import { isJson, isList } from './kinds.js';

/** A cell shows only a line, and a megabyte of text in it would slow the page. */
const CELL_LENGTH = 300;
const CELL_ELEMENTS = 20;

interface Props {
  field: Field;
  value: Value;
  /** In the grid: cut short, and no stop for the Tab key. */
  isInCell?: boolean;
}

export function ShownValue({ field, value, isInCell }: Props): JSX.Element {
  if (value === null) return <span class="null">empty</span>;
  if (isList(field) && Array.isArray(value)) {
    const elements = isInCell ? value.slice(0, CELL_ELEMENTS) : value;
    return (
      <>
        {elements.map((element) => (
          <span class="tag">{toText(element)}</span>
        ))}
        {value.length === 0 && <span class="null">no items</span>}
        {value.length > elements.length && '…'}
      </>
    );
  }
  const whole = formatValue(field, value);
  const text = isInCell && whole.length > CELL_LENGTH ? `${whole.slice(0, CELL_LENGTH)}…` : whole;
  const link = findLink(field, value);
  if (link) {
    return (
      <a href={link} target="_blank" rel="noreferrer" tabIndex={isInCell ? -1 : undefined}>
        {text}
      </a>
    );
  }
  if (field.choices) return <span class={`tag hue-${field.choices.indexOf(text) % 6}`}>{text}</span>;
  return <span class={isJson(field) ? 'code' : value === '' || value === false ? 'quiet' : undefined}>{text}</span>;
}
