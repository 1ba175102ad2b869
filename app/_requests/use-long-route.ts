import { useEffect, useRef, useState } from 'react';
import type { Progress } from '#lib/basics/progress.ts';

type LongWork =
  | { status: 'idle' }
  | { status: 'running'; progress?: Progress }
  | { status: 'failed'; error: Error };

export interface Watcher {
  onProgress: (progress: Progress) => void;
  signal: AbortSignal;
}

export interface LongRoute<Value> {
  work: LongWork;
  start: (call: (watcher: Watcher) => Promise<Value>) => void;
  cancel: () => void;
  /** Clears the error. */
  reset: () => void;
}

/** Runs long work on the server, with progress. Leaving the screen ends the call. */
export function useLongRoute<Value>(onDone: (value: Value) => void): LongRoute<Value> {
  const [work, setWork] = useState<LongWork>({ status: 'idle' });
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  function start(call: (watcher: Watcher) => Promise<Value>): void {
    running.current = new AbortController();
    const { signal } = running.current;
    setWork({ status: 'running' });
    call({ signal, onProgress: (progress) => setWork({ status: 'running', progress }) })
      .then(onDone)
      .catch((error: unknown) => {
        setWork(signal.aborted ? { status: 'idle' } : { status: 'failed', error: error as Error });
      });
  }
  const reset = (): void => setWork({ status: 'idle' });
  return { work, start, cancel: () => running.current?.abort(), reset };
}
