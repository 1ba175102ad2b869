'use client';

import { createContext, Fragment, type ReactNode, use, useMemo } from 'react';
import { markedRanges, wordsToMark } from '#lib/basics/text/match-ranges.ts';

const WordsContext = createContext<readonly string[]>([]);

/** Provides the search text to every `Highlight` inside it. */
export function Highlighting(props: { search: string; children: ReactNode }): ReactNode {
  const words = useMemo(() => wordsToMark(props.search), [props.search]);
  return <WordsContext value={words}>{props.children}</WordsContext>;
}

function withMarks(text: string, words: readonly string[]): ReactNode {
  const ranges = markedRanges(text, words);
  const endBefore = (index: number): number => ranges[index - 1]?.[1] ?? 0;
  return (
    <>
      {ranges.map(([start, end], index) => (
        <Fragment key={start}>
          {text.slice(endBefore(index), start)}
          {/* No padding or bold, which would shift the text and break up joined Arabic letters. */}
          <mark className="rounded-xs bg-accent/25 text-ink">{text.slice(start, end)}</mark>
        </Fragment>
      ))}
      {text.slice(endBefore(ranges.length))}
    </>
  );
}

/** Marks the search's matches in a field's text. Without a search, the text is not scanned. */
export function Highlight({ text }: { text: string }): ReactNode {
  const words = use(WordsContext);
  return useMemo(() => (words.length === 0 ? text : withMarks(text, words)), [text, words]);
}
