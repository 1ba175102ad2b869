import type { Progress } from '#lib/basics/progress.ts';

const REPEAT_EVERY_MS = 1_000;

/** Repeats the last report, or a proxy would cut off work that is silent for a minute. */
export function steadyProgress(
  send: (progress: Progress) => void,
): Disposable & { report: typeof send } {
  let last: Progress | undefined;
  const timer = setInterval(() => last && send(last), REPEAT_EVERY_MS);
  return {
    report(progress) {
      last = progress;
      send(progress);
    },
    [Symbol.dispose]: () => clearInterval(timer),
  };
}
