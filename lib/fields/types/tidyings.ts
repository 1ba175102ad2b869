import { oneLine } from '#lib/basics/text/one-line.ts';
import { tidyTerm } from '#lib/basics/text/term-spelling.ts';

/** The ways in which a text is tidied on its way in. */
export const TIDYINGS = {
  oneLine,
  term: tidyTerm,
  trim: (text: string): string => text.trim(),
};

export type Tidying = keyof typeof TIDYINGS;
