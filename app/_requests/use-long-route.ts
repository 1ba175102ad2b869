import { useEffect, useRef, useState } from 'react';
import type { Progress } from '#lib/server/progress-response.ts';
import { callLongRoute } from './call-route.ts';

type LongWork =
  | { status: 'idle' }
  | { status: 'running'; progress?: Progress }
  | { status: 'failed'; error: Error };

export interface LongRoute {
  work: LongWork;
  start: (url: string, init: RequestInit) => void;
  cancel: () => void;
  /** Forgets a failure. */
  reset: () => void;
}

/** Runs long work on the server, with progress. Leaving the screen cancels it. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it types the answer
export function useLongRoute<Value>(onDone: (value: Value) => void): LongRoute {
  const [work, setWork] = useState<LongWork>({ status: 'idle' });
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  function start(url: string, init: RequestInit): void {
    running.current = new AbortController();
    const { signal } = running.current;
    setWork({ status: 'running' });
    callLongRoute<Value>(url, { ...init, signal }, (progress) =>
      setWork({ status: 'running', progress }),
    )
      .then(onDone)
      .catch((error: unknown) => {
        setWork(signal.aborted ? { status: 'idle' } : { status: 'failed', error: error as Error });
      });
  }
  const reset = (): void => setWork({ status: 'idle' });
  return { work, start, cancel: () => running.current?.abort(), reset };
}
