import { LIMITS } from '#lib/basics/limits.ts';
import { tidyTerm } from '#lib/basics/text/term-spelling.ts';
import { fold } from '#lib/basics/text/words.ts';
import type { ValueCount } from './count-values.ts';
import { findTypos } from './find-typos.ts';

/** Values that seem to mean the same. */
export interface Merge {
  reason: 'country' | 'spelling' | 'typo';
  /** The spelling to keep comes first. */
  values: ValueCount[];
}

/** Other marks can carry meaning, as in `VF+`, `Rome?` and `C#`. */
const SEPARATORS = /[\s.,;:_/'"()\p{Pd}\p{Pi}\p{Pf}]+/gu;
const DIGIT = /\p{N}/u;

/**
 * Equal for folded texts that differ only in spacing or punctuation. Marks count between
 * digits (`1.5`, `15`), and so does a minus at either end (`-5`, `VF-`).
 */
function looseKey(folded: string): string {
  return folded.replace(SEPARATORS, (marks, at: number, text: string) => {
    const [before = '', after = ''] = [text[at - 1], text[at + marks.length]];
    const isMinus = (before === '' || after === '') && /\p{Pd}/u.test(marks);
    return isMinus || (DIGIT.test(before) && DIGIT.test(after)) ? marks.trim() || ' ' : '';
  });
}

/** Of equally common spellings, the one with no stray spaces and with capitals or accents is best. */
function byPreference(first: ValueCount, second: ValueCount): number {
  const care = ({ value }: ValueCount): number =>
    2 * Number(value === tidyTerm(value)) +
    Number(value !== value.toUpperCase()) +
    Number(value !== fold(value));
  return second.count - first.count || care(second) - care(first);
}

function toMerge(reason: Merge['reason'], values: ValueCount[]): Merge {
  return { reason, values: values.toSorted(byPreference).slice(0, LIMITS.filterValues) };
}

/** The surest come first. `values` has the commonest first, and no value is in two merges. */
export function proposeMerges(values: ValueCount[]): Merge[] {
  const folded = values.map((entry) => ({ entry, text: fold(entry.value.trim()) }));
  const alike = Map.groupBy(folded, ({ entry, text }) => entry.code ?? (looseKey(text) || text));
  const merges = [...alike.values()]
    .filter((group) => group.length > 1)
    .map((group) => {
      const isRespelled = new Set(group.map(({ text }) => looseKey(text))).size === 1;
      return toMerge(
        isRespelled ? 'spelling' : 'country',
        group.map(({ entry }) => entry),
      );
    });
  const merged = new Set(merges.flatMap((merge) => merge.values));
  const typos = findTypos(folded).filter((group) => !group.some((each) => merged.has(each)));
  return [...merges, ...typos.map((group) => toMerge('typo', group))];
}
