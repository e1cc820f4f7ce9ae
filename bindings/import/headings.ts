import { MAX_NAME_BYTES } from '../names.js';
import { excerpt } from './faults.js';

export interface NamedColumn {
  name: string;
  heading: string;
  notes: string[];
}

const SYSTEM_COLUMNS: readonly string[] = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

function shorten(text: string, suffix = ''): string {
  const room = new Uint8Array(MAX_NAME_BYTES - suffix.length);
  return text.slice(0, new TextEncoder().encodeInto(text, room).read).trimEnd() + suffix;
}

/** A heading as a person would type it: on one line, and with nothing invisible. */
function tidy(heading: string): string {
  return heading
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
}

function explain(heading: string, name: string): string[] {
  if (name === heading) return [];
  if (heading === '') return ['It has no heading.'];
  if (SYSTEM_COLUMNS.includes(heading)) return [`Renamed, as PostgreSQL keeps the name ${heading} for itself.`];
  if (shorten(heading) !== heading) return [`Its heading is cut to ${MAX_NAME_BYTES} bytes, the longest name.`];
  return [`Renamed, as an earlier column is also called ${excerpt(heading)}.`];
}

/** Gives each column a name of its own. A heading that can stay as it is always does. */
export function nameColumns(headings: string[]): NamedColumn[] {
  const tidied = headings.map(tidy);
  const taken = new Set([...SYSTEM_COLUMNS, ...tidied.filter((text) => shorten(text) === text)]);
  const lastCopy = new Map<string, number>();
  return tidied.map((text, index) => {
    let name = shorten(text || `column_${index + 1}`);
    const canStay = name === text && tidied.indexOf(text) === index && !SYSTEM_COLUMNS.includes(text);
    const stem = name;
    let copy = lastCopy.get(stem) ?? 1;
    while (!canStay && taken.has(name)) name = shorten(stem, `_${++copy}`);
    lastCopy.set(stem, copy);
    taken.add(name);
    return { name, heading: headings[index] ?? '', notes: explain(text, name) };
  });
}
