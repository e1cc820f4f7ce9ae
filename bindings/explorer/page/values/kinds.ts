// How the catalogue's UI types are treated. One that is not named here, such as a new one, is treated as text.
import type { Field } from '../data/table.js';

export const isNumber = ({ ui_type }: Field): boolean => ui_type === 'number' || ui_type === 'money';
export const isAmount = (field: Field): boolean => isNumber(field) && !field.isIdentifier;
export const isMoment = ({ ui_type }: Field): boolean => ui_type === 'date' || ui_type === 'datetime';
export const isList = ({ ui_type }: Field): boolean => ui_type === 'array';
export const isJson = ({ ui_type }: Field): boolean => ui_type === 'json';
export const isText = ({ ui_type }: Field): boolean => ['text', 'email', 'uri'].includes(ui_type);

/** All the values that it can have, if they are few. */
export function listChoices({ choices, ui_type }: Field): string[] | null {
  return ui_type === 'boolean' ? ['true', 'false'] : choices;
}
