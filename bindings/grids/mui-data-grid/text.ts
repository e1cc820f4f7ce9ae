import { call, literal, type FunctionId, type GridExpression } from '../common/nodes.js';

export function matchText(id: FunctionId, cell: GridExpression, text: string, ignoresAccents = false): GridExpression {
  const sides = [call('to_text', cell), literal(text)];
  return call(id, ...(ignoresAccents ? sides.map((side) => call('unaccent', side)) : sides));
}

/** As the grid's collator has it, whatever `ignoreDiacritics` says. */
export function equalText(cell: GridExpression, text: string): GridExpression {
  return matchText('equal_case_insensitive', cell, text, true);
}

/** As a number column parses its input, or undefined. A whole number beyond a double's keeps its digits. */
export function parseNumber(value: unknown): number | string | undefined {
  const number = value === '' || value === null ? NaN : Number(value);
  if (Number.isNaN(number)) return undefined;
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? String(value).trim() : number;
}
