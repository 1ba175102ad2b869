import { Presets, SingleBar } from 'cli-progress';
import { formatCount } from '#lib/basics/limits.ts';

export interface ProgressBar extends Disposable {
  update: (done: number) => void;
  /** Clears the bar's line for a message. The bar draws itself again below it. */
  makeRoom: () => void;
}

/** After the last of many rows, counting and indexing them still take a while. */
export function progressStatus(done: number, total: number, unit: string): string {
  return done < total ? `${formatCount(done)} of ${formatCount(total)} ${unit}` : 'finishing';
}

/** A bar on standard error. In a log file it becomes a line every few seconds. */
export function progressBar(total: number, unit: string): ProgressBar {
  const bar = new SingleBar(
    {
      format: '{bar} {percentage}% · {status}',
      stream: process.stderr,
      noTTYOutput: true,
      notTTYSchedule: 5_000,
      clearOnComplete: true,
      forceRedraw: true,
      linewrap: true,
    },
    Presets.shades_classic,
  );
  bar.start(total, 0, { status: progressStatus(0, total, unit) });
  return {
    update: (done) => bar.update(done, { status: progressStatus(done, total, unit) }),
    makeRoom() {
      if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    },
    [Symbol.dispose]: () => bar.stop(),
  };
}
