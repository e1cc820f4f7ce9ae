// What every part of a table's screen can reach.
import { createContext, type Context } from 'preact';
import { useContext } from 'preact/hooks';
import type { Table } from './table.js';
import type { Timing } from './use-answer.js';
import type { Navigation } from './use-view.js';
import type { View } from './view.js';

export interface Screen extends Navigation {
  table: Table;
  /** As `change`, for what alters the rows or their order: it goes back to the first page. */
  refine: (changes: Partial<View>, typedIn?: string) => void;
  /** The timing of all that sums rows up: it waits for the rows and their count. */
  afterRows: Timing;
  /** Asks for everything again, as after an edit. */
  refresh: () => void;
}

export const ScreenContext: Context<Screen | undefined> = createContext<Screen | undefined>(undefined);

export function useScreen(): Screen {
  const screen = useContext(ScreenContext);
  if (!screen) throw new Error('This part belongs inside a TableScreen.');
  return screen;
}
