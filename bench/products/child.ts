import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { peakMemory } from '../measure/memory.ts';

const KEPT_CHARACTERS = 4000;
const POLL_MS = 50;

export interface Child extends AsyncDisposable {
  pid: number | undefined;
  /** Waits for a successful end, and gives the peak memory. */
  finished: () => Promise<number | undefined>;
  /** Waits for the program to print a match, and gives its first group. */
  printed: (pattern: RegExp) => Promise<string>;
}

export function startChild(program: string, args: string[], options: SpawnOptions): Child {
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  const keep = (chunk: unknown): void => {
    output = (output + String(chunk)).slice(-KEPT_CHARACTERS);
  };
  child.stdout.on('data', keep);
  child.stderr.on('data', keep);
  const closed = once(child, 'close').catch(keep);

  const kill = (): boolean => child.kill();
  process.once('exit', kill);
  void closed.then(() => process.off('exit', kill));

  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const failure = (): Error => new Error(`${[program, ...args].join(' ')} failed:\n${output}`);

  return {
    pid: child.pid,
    async finished() {
      let peak: number | undefined;
      while (isRunning()) {
        peak = (await peakMemory(child.pid)) ?? peak;
        await sleep(POLL_MS);
      }
      await closed;
      if (child.exitCode !== 0) throw failure();
      return peak;
    },
    async printed(pattern) {
      while (isRunning()) {
        const found = pattern.exec(output)?.[1];
        if (found !== undefined) return found;
        await sleep(POLL_MS);
      }
      throw failure();
    },
    async [Symbol.asyncDispose]() {
      kill();
      await closed;
    },
  };
}
