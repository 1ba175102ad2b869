import { isLoopback } from '#lib/basics/loopback.ts';
import { LIFT_SESSION_LIMITS, SET_READ_TIME_LIMIT } from './time-limit.ts';

/** With fewer cores, parallel query workers would starve the server and the browser. */
const CORES_FOR_WORKERS = 4;

/** The statements that each connection starts with. `cores` are those of this machine. */
export function connectionSettings(url: string, cores: number): string {
  const isOnThisMachine = isLoopback(URL.parse(url)?.host ?? '');
  const isCrowded = isOnThisMachine && cores < CORES_FOR_WORKERS;
  return [
    SET_READ_TIME_LIMIT,
    LIFT_SESSION_LIMITS,
    // Compiling a query costs more than any of ours gains from it.
    'set jit = off',
    ...(isCrowded ? ['set max_parallel_workers_per_gather = 0'] : []),
  ].join('; ');
}
