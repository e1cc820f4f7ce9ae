import type { ComponentChildren, JSX } from 'preact';
import type { Answer } from '../data/use-answer.js';
import { Button } from './button.js';

/** Stands where there is nothing to show. */
export function Notice({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="notice">
      <p class="notice-title">{title}</p>
      {children}
    </div>
  );
}

/** Nothing, unless the answer is a failure. */
export function FailureNote({
  answer,
  children,
}: {
  answer: Answer<unknown>;
  children?: ComponentChildren;
}): JSX.Element | null {
  const { failure, retry } = answer;
  if (!failure) return null;
  return (
    <div class="failure" role="alert">
      <span>{failure.message}</span>
      {/* The same request would have the same fault. */}
      {failure.path === undefined && <Button label="Try again" onClick={retry} />}
      {children}
    </div>
  );
}
