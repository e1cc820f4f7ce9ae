// A value as a person reads it.
import { isObject, printJson, toText, type Value } from '../data/json.js';
import type { Field } from '../data/table.js';
import { isJson, isMoment, isNumber } from './kinds.js';
import { formatDuration, formatMoment, SECONDS } from './moments.js';
import { formatNumber } from './numbers.js';

export function formatValue(field: Field, value: Value): string {
  if (value === null) return 'empty';
  if (isJson(field)) return printJson(value);
  if (Array.isArray(value)) return value.map(toText).join(', ');
  if (isObject(value)) {
    // An amount with its currency.
    if (isNumber(field)) return `${formatNumber(toText(value.value ?? ''))} ${toText(value.currency ?? '')}`;
    return printJson(value);
  }
  const text = toText(value);
  if (isNumber(field)) return field.isIdentifier ? text : formatNumber(text);
  if (isMoment(field)) return formatMoment(text, field.showsSeconds ? SECONDS : {});
  if (field.ui_type === 'duration') return formatDuration(text);
  return text === '' ? '""' : text;
}

/** Where a value leads. Nothing but these three schemes is ever a link. */
export function findLink(field: Field, value: Value): string | undefined {
  if (typeof value !== 'string' || isJson(field)) return undefined;
  if (field.ui_type === 'email') return `mailto:${encodeURIComponent(value).replace('%40', '@')}`;
  return /^(https?:\/\/|mailto:)\S+$/i.test(value) && URL.canParse(value) ? value : undefined;
}
