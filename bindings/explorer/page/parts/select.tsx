import type { JSX } from 'preact';
import { isSame } from '../data/json.js';

interface Props<Choice> {
  label: string;
  value: Choice;
  /** Each value with its text. */
  choices: readonly (readonly [Choice, string])[];
  onChange: (value: Choice) => void;
}

/** A value that is not among the choices, as from an old address, is shown as it is. */
export function Select<const Choice>({ label, value, choices, onChange }: Props<Choice>): JSX.Element {
  const isKnown = choices.some(([choice]) => isSame(choice, value));
  const all = isKnown ? choices : [...choices, [value, String(value)] as const];
  const name = (choice: Choice): string => (typeof choice === 'string' ? choice : JSON.stringify(choice));
  return (
    <select
      aria-label={label}
      value={name(value)}
      onChange={({ currentTarget }) => {
        const chosen = all[currentTarget.selectedIndex];
        if (chosen) onChange(chosen[0]);
      }}
    >
      {all.map(([choice, text]) => (
        <option value={name(choice)}>{text}</option>
      ))}
    </select>
  );
}
