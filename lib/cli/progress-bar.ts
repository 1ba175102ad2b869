import { Presets, SingleBar } from 'cli-progress';

export interface ProgressBar extends Disposable {
  update: (done: number) => void;
  /** Clears the bar's line for a message. The bar draws itself again below it. */
  makeRoom: () => void;
}

/** A bar on standard error. In a log file it becomes a line every few seconds. */
export function progressBar(total: number, unit: string): ProgressBar {
  const bar = new SingleBar(
    {
      format: `{bar} {percentage}% · {value} of {total} ${unit}`,
      stream: process.stderr,
      noTTYOutput: true,
      notTTYSchedule: 5_000,
      clearOnComplete: true,
      forceRedraw: true,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  bar.start(total, 0);
  return {
    update: (done) => bar.update(done),
    makeRoom() {
      if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    },
    [Symbol.dispose]: () => bar.stop(),
  };
}
