import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button.js';

interface Props {
  title: string;
  look: 'drawer' | 'small' | 'wide';
  onClose: () => void;
  children: ComponentChildren;
}

/** Open for as long as it is drawn. The browser keeps the focus in it, and gives it back afterwards. */
export function Dialog({ title, look, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => {
      // Whoever took it away needs no telling.
      dialog.current = null;
      element?.close();
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      class={look}
      aria-labelledby={titleId}
      onClose={() => dialog.current && onClose()}
      onMouseDown={({ target }) => {
        // The backdrop counts as the dialog itself. A stray click must not throw away what was typed.
        if (target === dialog.current && !dialog.current?.querySelector('form')) onClose();
      }}
    >
      <div class="dialog-content">
        <div class="dialog-title">
          <h2 id={titleId}>{title}</h2>
          <Button icon="close" label="Close" isIconOnly onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}
