// The View in the address bar, with the browser's back and forward.
import { useEffect, useRef, useState } from 'preact/hooks';
import { DEFAULT_VIEW, readView, writeAddress, type View } from './view.js';

export const TYPING_PAUSE_MS = 250;

export interface Navigation {
  view: View;
  /** The view that queries follow. It waits for a pause in the typing. */
  settled: View;
  damaged: string[];
  /** `typedIn` names a text field: a run of changes from one field is one step of the history. */
  change: (changes: Partial<View>, typedIn?: string) => void;
  /** Starts afresh, as on another table. */
  open: (view: Partial<View>) => void;
}

function readAddress(): Pick<Navigation, 'view' | 'settled' | 'damaged'> {
  const { view, damaged } = readView(location.search);
  return { view, settled: view, damaged };
}

export function useView(): Navigation {
  const [state, setState] = useState(readAddress);
  const lastTypedIn = useRef<string | undefined>(undefined);

  useEffect(() => {
    function follow(): void {
      lastTypedIn.current = undefined;
      setState(readAddress());
    }
    addEventListener('popstate', follow);
    return () => {
      removeEventListener('popstate', follow);
    };
  }, []);

  useEffect(() => {
    if (state.settled === state.view) return undefined;
    const timer = setTimeout(() => {
      setState((now) => ({ ...now, settled: now.view }));
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
    };
  }, [state]);

  function show(view: View, typedIn?: string): void {
    const address = writeAddress(view);
    const isSameStep = typedIn ? typedIn === lastTypedIn.current : address === `/${location.search}`;
    history[isSameStep ? 'replaceState' : 'pushState'](null, '', address);
    lastTypedIn.current = typedIn;
    setState(({ settled }) => ({ view, settled: typedIn ? settled : view, damaged: [] }));
  }

  return {
    ...state,
    change: (changes, typedIn) => {
      show({ ...state.view, ...changes }, typedIn);
    },
    open: (view) => {
      show({ ...DEFAULT_VIEW, ...view });
    },
  };
}
