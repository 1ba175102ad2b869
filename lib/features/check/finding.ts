import { formatCount } from '#lib/basics/limits.ts';

export interface Finding {
  /** A note is worth knowing, but nothing is wrong because of it. */
  level: 'fault' | 'note';
  message: string;
  /** Present if the problem can be repaired without losing data. */
  repair?: () => Promise<void>;
}

/** `1, 2, 3, 4, 5 and 40 more` */
export function someOf(values: (string | number)[]): string {
  const shown = values.slice(0, 5).join(', ');
  return values.length > 5 ? `${shown} and ${formatCount(values.length - 5)} more` : shown;
}
