// An answer that follows its question. A new question aborts the old one, whose answer is then never shown.
import { useEffect, useRef, useState } from 'preact/hooks';
import { call, toFailure, type Failure } from './api.js';

export interface Answer<Result> {
  /** The latest that there is. While `isLoading`, and after a failure, it answers an earlier question. */
  value?: Result;
  failure?: Failure;
  isLoading: boolean;
  retry: () => void;
}

export interface Timing {
  /** Holds a new question back, to let a more urgent one go first. */
  waits?: boolean;
  /** For a question that changes with each key that is typed. */
  delayMs?: number;
  /** Asks again whenever this changes. */
  revision?: number;
}

/** `question` is all that `ask` depends on, as JSON. With null, nothing is asked and there is no value. */
export function useAnswer<Result>(
  question: unknown,
  ask: (signal: AbortSignal) => Promise<Result>,
  { waits = false, delayMs = 0, revision = 0 }: Timing = {},
): Answer<Result> {
  const [attempt, setAttempt] = useState(0);
  const [latest, setLatest] = useState<{ key?: string; value?: Result; failure?: Failure }>({});
  const key = JSON.stringify([question, attempt, revision]);
  const asked = useRef('');
  const isDue = question !== null && (!waits || asked.current === key);

  useEffect(() => {
    asked.current = isDue ? key : '';
    if (!isDue) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    async function run(): Promise<void> {
      try {
        const value = await ask(signal);
        if (!signal.aborted) setLatest({ key, value });
      } catch (error) {
        if (!signal.aborted) setLatest(({ value }) => ({ key, value, failure: toFailure(error) }));
      }
    }
    const timer = setTimeout(() => void run(), delayMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, isDue]);

  const retry = (): void => {
    setAttempt(attempt + 1);
  };
  if (question === null) return { isLoading: false, retry };
  const isLoading = latest.key !== key;
  return { value: latest.value, failure: isLoading ? undefined : latest.failure, isLoading, retry };
}

/** The answer to one POST, or to none if the body is null. */
export function usePost<Result>(route: string[], body: object | null, timing?: Timing): Answer<Result> {
  return useAnswer(body && [route, body], (signal) => call<Result>(route, body ?? {}, signal), timing);
}
