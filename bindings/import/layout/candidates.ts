// The first rows of a file, without those that would mislead the search for its delimiter and header.
import { sampleRows, type Sample } from '../rows/quoting.js';
import { countFilled, findUsualWidth, isEvidentComment, type Dialect, type Row } from '../rows/row.js';
import { isSkipped } from '../settings.js';
import type { CsvSettings } from '../types.js';
import { followsEmptyLine } from './titles.js';
import { isRule } from './width.js';

const SAMPLE_ROWS = 200;

function withoutComments(rows: Row[]): Row[] {
  const width = findUsualWidth(rows.filter(({ text }) => !text.startsWith('#')));
  return rows.filter((row) => !isEvidentComment(row, width));
}

/** Below a short table, notes may have more lines than it. The table is the block of lines that has the most cells. */
function withoutNotesBelow(rows: Row[]): Row[] {
  const starts = [...rows.keys()].filter((at) => at === 0 || followsEmptyLine(rows, at));
  const blocks = starts.map((start, at) => {
    const block = rows.slice(start, starts[at + 1]);
    const width = findUsualWidth(block);
    const fitting = block.filter(({ cells }) => cells.length === width);
    const size = width > 1 && fitting.length > 1 ? fitting.reduce((sum, row) => sum + countFilled(row), 0) : 0;
    return { end: start + block.length, width, size };
  });
  const [table] = blocks.sort((one, other) => other.size - one.size);
  return table?.size ? rows.filter(({ cells }, at) => at < table.end || cells.length >= table.width) : rows;
}

export function listCandidateRows(sample: Sample, dialect: Dialect, settings: CsvSettings): Row[] {
  const { comment, headerRow, skipLines } = settings;
  const isLeftOut = (row: Row): boolean =>
    isSkipped(row.line, skipLines) || isRule(row) || (comment !== undefined && row.text.startsWith(comment));
  const rows = sampleRows(sample, dialect);
  // A line that the settings name is the header, whatever it starts with.
  const header = headerRow ? rows.splice(0, 1) : [];
  const others = rows.filter((row) => !isLeftOut(row));
  const first = [...header, ...(comment === undefined ? withoutComments(others) : others)].slice(0, SAMPLE_ROWS);
  return withoutNotesBelow(first);
}
