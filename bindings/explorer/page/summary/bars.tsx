// A chart's bars and axes. The bars are one stop for the Tab key, and the arrow keys move among them.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatShort } from '../values/numbers.js';

export interface Bar {
  start: string;
  label: string;
  height: number;
  /** The height in words. */
  text: string;
}

const MOST_TICKS = 7;
/** How many bars apart labels may be, so that they fall on round numbers, or on the same month of each year. */
const NUMBER_RHYTHMS: readonly number[] = [1, 2, 5, 10, 20, 50, 100];
const TIME_RHYTHMS: readonly number[] = [1, 2, 3, 4, 6, 8, 12, 24, 36, 48, 96];

interface Props {
  bars: Bar[];
  isTime: boolean;
  onChoose: (bar: Bar, next?: Bar) => void;
}

/** The next round number, for the end of an axis. */
function roundUp(size: number): number {
  if (size === 0) return 0;
  const unit = 10 ** Math.floor(Math.log10(size)) / 2;
  return Math.ceil(size / unit) * unit;
}

function moveFocus(event: KeyboardEvent): void {
  const bar = event.target as HTMLElement;
  const neighbours: Record<string, Element | null | undefined> = {
    ArrowLeft: bar.previousElementSibling,
    ArrowRight: bar.nextElementSibling,
    Home: bar.parentElement?.firstElementChild,
    End: bar.parentElement?.lastElementChild,
  };
  const next = neighbours[event.key];
  if (!(next instanceof HTMLElement) || event.altKey) return;
  next.focus();
  event.preventDefault();
}

export function Bars({ bars, isTime, onChoose }: Props): JSX.Element {
  const [pointed, setPointed] = useState<number>();
  const heights = bars.map(({ height }) => (Number.isFinite(height) ? height : 0));
  const [top, bottom] = [roundUp(Math.max(0, ...heights)), -roundUp(-Math.min(0, ...heights))];
  const share = (size: number): string => `${(100 * size) / (top - bottom || 1)}%`;
  const shown = bars[pointed ?? -1];
  const tickEvery = (isTime ? TIME_RHYTHMS : NUMBER_RHYTHMS).find((gap) => bars.length / gap <= MOST_TICKS) ?? 1;

  return (
    <div class="plot">
      <p class="readout" aria-hidden="true">
        {shown && `${shown.label}: `}
        {shown && <strong>{shown.text}</strong>}
      </p>
      <div class="scale" aria-hidden="true">
        <span>{formatShort(top)}</span>
        <span>{formatShort(bottom || 0)}</span>
      </div>
      <div
        class="bars"
        role="toolbar"
        aria-label="Bars. Choose one to filter by it."
        onKeyDown={moveFocus}
        onPointerLeave={() => setPointed(undefined)}
        onFocusOut={() => setPointed(undefined)}
      >
        {bars.map((bar, place) => {
          const height = heights[place] ?? 0;
          return (
            <button
              type="button"
              aria-label={`${bar.label}: ${bar.text}`}
              tabIndex={place === (shown ? pointed : 0) ? 0 : -1}
              onPointerEnter={() => setPointed(place)}
              onFocus={() => setPointed(place)}
              onClick={() => onChoose(bar, bars[place + 1])}
            >
              {height !== 0 && (
                <span style={{ height: share(Math.abs(height)), bottom: share(Math.min(0, height) - bottom) }} />
              )}
            </button>
          );
        })}
      </div>
      <div class="ticks" aria-hidden="true">
        {bars.map(({ label }, place) => {
          const width = Math.min(tickEvery, bars.length - place);
          // A label with little room at the end would be cut.
          if (place % tickEvery > 0 || (width < tickEvery && width / bars.length < 0.1)) return null;
          return <span style={{ width: `${(100 * width) / bars.length}%` }}>{label}</span>;
        })}
      </div>
    </div>
  );
}
