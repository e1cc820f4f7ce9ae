// The flags that say how a file is read.
import type { ImportSettings } from '../import/types.js';
import type { TypeChange } from '../methods/columns.js';
import { UsageError, type CommandLine, type FlagTable } from './flags.js';

export const FILE_FLAGS: FlagTable = {
  encoding: { value: 'NAME', help: 'such as utf-8, utf-16le or windows-1252' },
  delimiter: { value: 'CHAR', help: 'such as , or ; or tab' },
  'header-row': { value: 'N', help: "the headings' line, from 1; 0 if there are none" },
  quote: { value: 'CHAR', help: 'what stands around a cell, or none if quotes are text' },
  escape: { value: 'CHAR', help: 'what stands before a quote that is text, such as \\, or none' },
  comment: { value: 'CHAR', help: 'what comment lines start with, such as #' },
  'row-names': { help: "the header has no cell for the first column, the rows' names" },
  'skip-lines': { value: 'LINES', help: 'lines that are no data, such as 2,7-9,57-' },
  'pad-rows': { help: 'give a short row NULLs for the cells that it lacks' },
  'keep-empty-rows': { help: 'import a row whose cells are all empty, as NULLs' },
  rejects: { value: 'FILE', help: 'write the rows that do not fit there, and import the others' },
  type: { value: 'COLUMN=TYPE', help: "a column's type, such as zip=text; may be repeated", repeats: true },
};

const DELIMITER_NAMES: Map<string | undefined, string> = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }),
);

function readType(text: string): [column: string, change: TypeChange] {
  const [, column, type] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!column || !type) throw new UsageError(`--type takes COLUMN=TYPE, such as zip=text, and not "${text}".`);
  const [, before, size, scale, after = ''] = /^(.+?)\( *(\d+) *(?:, *(-?\d+) *)?\)(.*)$/.exec(type) ?? [];
  if (before === undefined) return [column, { type }];
  const type_options = /char|bit/i.test(before) ? { length: Number(size) } : { precision: Number(size) };
  return [
    column,
    { type: before + after, options: { type_options: { ...type_options, ...(scale && { scale: Number(scale) }) } } },
  ];
}

export function readFileFlags(line: CommandLine): ImportSettings {
  const delimiter = line.text('delimiter');
  return {
    encoding: line.text('encoding'),
    delimiter: DELIMITER_NAMES.get(delimiter) ?? delimiter,
    headerRow: line.wholeNumber('header-row'),
    quote: line.text('quote'),
    escape: line.text('escape'),
    comment: line.text('comment'),
    rowNames: line.has('row-names') || undefined,
    skipLines: line.text('skip-lines'),
    padRows: line.has('pad-rows'),
    keepEmptyRows: line.has('keep-empty-rows'),
    types: Object.fromEntries(line.all('type').map(readType)),
  };
}
