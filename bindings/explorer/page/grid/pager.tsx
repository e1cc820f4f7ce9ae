// Paging in both directions. It goes by cursors, so a deep page is as quick as the first.
import type { JSX } from 'preact';
import { TIME_ZONE, type Listing } from '../data/api.js';
import { useScreen } from '../data/screen.js';
import { FIRST_PAGE, PAGE_SIZES, type View } from '../data/view.js';
import { Button } from '../parts/button.js';
import type { IconName } from '../parts/icon.js';
import { Select } from '../parts/select.js';
import { formatNumber } from '../values/numbers.js';

/** A listing, and the view that asked for it. */
export interface Page extends Listing {
  view: View;
}

interface Props {
  page: Page;
  /** Undefined until the rows are counted. */
  count?: number;
  isStale: boolean;
}

export function Pager({ page, count, isStale }: Props): JSX.Element {
  const { view, change, refine } = useScreen();
  const { results, next_cursor: next } = page;
  const { after, before, size } = page.view;
  // The cursor that led to a page also leads back from it.
  const previous = before ? page.previous_cursor : after;
  const at = previous ? page.view.at : 0;
  const start = at >= 0 ? at : count && count + at;

  function describeRows(): string {
    if (results.length === 0) return '';
    const range = start === undefined ? 'Rows' : `${formatNumber(start + 1)}–${formatNumber(start + results.length)}`;
    return `${range} of ${count === undefined ? '…' : formatNumber(count)}`;
  }

  function drawButton(
    icon: IconName,
    label: string,
    cursor: string | null | undefined,
    to: Partial<View>,
  ): JSX.Element {
    const go = (): void => {
      change({ ...FIRST_PAGE, ...to });
    };
    return <Button icon={icon} label={label} isIconOnly isDisabled={!cursor || isStale} onClick={go} />;
  }

  return (
    <nav class="pager" aria-label="Pages">
      {drawButton('first', 'First page', previous, {})}
      {drawButton('previous', 'Previous page', previous, {
        before: previous ?? '',
        at: at < 0 ? at - size : Math.max(0, at - size),
      })}
      <span class="range">{describeRows()}</span>
      {drawButton('next', 'Next page', next, { after: next ?? '', at: at + results.length })}
      {drawButton('last', 'Last page', next, { before: 'end', at: -size })}
      <span class="zone quiet">Time zone: {TIME_ZONE}</span>
      <Select
        label="Rows on a page"
        value={view.size}
        choices={PAGE_SIZES.map((choice) => [choice, `${choice} a page`])}
        onChange={(chosen) => refine({ size: chosen })}
      />
    </nav>
  );
}
