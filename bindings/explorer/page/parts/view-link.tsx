import type { ComponentChildren, JSX } from 'preact';
import type { Navigation } from '../data/use-view.js';
import { writeAddress, type View } from '../data/view.js';

interface Props {
  to: Partial<View>;
  open: Navigation['open'];
  class?: string;
  title?: string;
  tabIndex?: number;
  'aria-current'?: 'page';
  children: ComponentChildren;
}

/** A real link, so that it can be copied or opened in another tab. */
export function ViewLink({ to, open, ...attributes }: Props): JSX.Element {
  return (
    <a
      {...attributes}
      href={writeAddress(to)}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        open(to);
      }}
    />
  );
}
