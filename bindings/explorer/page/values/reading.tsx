// Says what the database makes of a text, while it is typed.
import type { JSX } from 'preact';
import type { Explanation, Period } from '../../../methods/values.js';
import { call } from '../data/api.js';
import { toText } from '../data/json.js';
import type { Field } from '../data/table.js';
import { useAnswer } from '../data/use-answer.js';
import { TYPING_PAUSE_MS } from '../data/use-view.js';
import { formatValue } from './format.js';
import { isMoment } from './kinds.js';
import { formatMoment, formatPeriod } from './moments.js';

interface Props {
  field: Field;
  text: string;
  /** Read as a period, and not as a value of the field. */
  isPeriod?: boolean;
}

interface Meaning {
  shown: string;
  assumptions?: string[];
}

async function findMeaning({ field, text, isPeriod }: Props, signal: AbortSignal): Promise<Meaning | undefined> {
  if (isPeriod) {
    const period = await call<Period | null>([field.tableId, 'period'], { text }, signal);
    return period ? { shown: formatPeriod(period.start, period.end, period.includes_end) } : undefined;
  }
  const body = { text, column: field.name };
  const { value, assumptions } = await call<Explanation>([field.tableId, 'explain'], body, signal);
  const shown = isMoment(field) ? formatMoment(toText(value), { weekday: 'short' }) : formatValue(field, value);
  return shown === text.trim() ? undefined : { shown, assumptions };
}

/** It is silent about a text that cannot be read: the filter's check, or the edit, reports that. */
export function Reading(props: Props): JSX.Element | null {
  const { field, text, isPeriod } = props;
  const question = text.trim() === '' ? null : [field.path, text, isPeriod];
  const { value, failure, isLoading } = useAnswer(question, (signal) => findMeaning(props, signal), {
    delayMs: TYPING_PAUSE_MS / 2,
  });
  if (!value || failure) return null;
  return (
    <span class={isLoading ? 'reading stale' : 'reading'} title={value.assumptions?.join('\n')}>
      Understood as <strong>{value.shown}</strong>
    </span>
  );
}
