// The words for a row that does not fit the table.
import type { SieveError } from '../../error.js';
import { excerpt, fileFault } from '../faults.js';
import type { Layout } from '../layout/layout.js';
import type { Row } from '../rows/row.js';

/** What the row has, as in "2 cells, but the one at line 1 has 3". */
export function describeMisfit({ cells, brokenQuote }: Row, { width, firstLine }: Layout): string {
  if (brokenQuote)
    return `a quote that is ${brokenQuote === 'open' ? 'never closed' : 'not closed where its cell ends'}`;
  return `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but the one at line ${firstLine} has ${width}`;
}

function adviseOnQuotes({ text, brokenQuote, line }: Row, { dialect, firstLine }: Layout): string {
  const { quote = '"' } = dialect;
  if (text.includes(`\\${quote}`) && dialect.escape === undefined) {
    return "If a backslash escapes a quote in this file, say so (--escape '\\').";
  }
  if (line === firstLine) {
    return "Check the delimiter (--delimiter), the header's row (--header-row) and the quote (--quote).";
  }
  return (
    (brokenQuote === 'open' ? 'The file may have been cut off. ' : '') +
    `A quoted cell ends with ${quote} before the delimiter, and a quote inside it is written ${quote}${quote}. ` +
    'If quotes are text in this file, say so (--quote none).' +
    (brokenQuote === 'stray' ? ' To import the other rows, set such ones aside (--rejects FILE).' : '')
  );
}

function adviseOnWidth({ cells, text, end, line }: Row, { width, dialect }: Layout, isFirst: boolean): string {
  const ways: string[] = [];
  if (cells.length > width) ways.push(`put quotes around a cell that holds ${excerpt(dialect.delimiter)}`);
  else ways.push('fill short rows with NULLs (--pad-rows)');
  if (isFirst && cells.length === width + 1)
    ways.push('take the first column as names without a heading (--row-names)');
  const comment = /^(\/\/|--|[#%!*;])/.exec(text)?.[0];
  if (comment) ways.push(`skip comments (--comment '${comment}')`);
  ways.push(
    'set such rows aside (--rejects FILE)',
    `leave out what is no data (--skip-lines ${line}, or ${line}- for all below)`,
  );
  const cutOff = end === '' && cells.length < width ? 'The file may have been cut off. If not, you' : 'You';
  return `${cutOff} can ${ways.join(', ')}, or check the delimiter (--delimiter) and the header's row (--header-row).`;
}

/** `isFirst` if no row has fitted before it. */
export function misfitFault(row: Row, layout: Layout, isFirst: boolean): SieveError {
  const fault = `The row at line ${row.line} has ${describeMisfit(row, layout)}: ${excerpt(row.text)}.`;
  return row.brokenQuote
    ? fileFault('broken_quote', `${fault} ${adviseOnQuotes(row, layout)}`, row.line)
    : fileFault('ragged_row', `${fault} ${adviseOnWidth(row, layout, isFirst)}`, row.line);
}
