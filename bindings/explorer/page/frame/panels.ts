// The parts of the screen that a button shows and hides.
import type { View } from '../data/view.js';

export type Panel = 'filter' | 'chart' | 'facets' | 'columns' | 'query';

/** The builder starts open, but shows only once it has a condition. */
const OPEN_AT_FIRST: readonly Panel[] = ['filter', 'chart', 'facets'];

export function isOpen({ toggled, filter }: View, panel: Panel): boolean {
  if (panel === 'filter' && filter.items.length === 0) return false;
  return OPEN_AT_FIRST.includes(panel) !== toggled.includes(panel);
}

export function setOpen({ toggled }: View, panel: Panel, shows: boolean): Pick<View, 'toggled'> {
  const others = toggled.filter((other) => other !== panel);
  return { toggled: shows === OPEN_AT_FIRST.includes(panel) ? others : [...others, panel] };
}
