import { formatCount } from '#lib/config/limits.ts';

/** `1 item`, `2,400 items` */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A name within a sentence, cut short if it is long. */
export function named(name: string): string {
  return `“${name.length > 60 ? `${name.slice(0, 60).toWellFormed()}…` : name}”`;
}
