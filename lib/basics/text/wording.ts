import { formatCount } from '#lib/basics/limits.ts';
import { shortened } from './shorten.ts';

/** `1 item`, `2,400 items` */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A name within a sentence, cut short if it is long. */
export function named(name: string): string {
  return `“${shortened(name)}”`;
}
