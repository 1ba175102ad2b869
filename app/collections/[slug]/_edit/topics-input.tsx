import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { ControlIds } from '#app/_ui/labelled.tsx';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { TermInput } from './term-input.tsx';

interface TopicsInputProps {
  ids: ControlIds;
  topics: string[];
  onChange: (topics: string[]) => void;
  /** The list field that the values are of, if they are not topics. */
  list?: CustomPath;
}

/** Enter ends a topic, and a comma does not: "boat, sailing" is one. */
export function TopicsInput({ ids, topics, onChange, list }: TopicsInputProps): ReactNode {
  const [text, setText] = useState('');

  function add(name: string): void {
    setText('');
    if (name.trim() !== '') onChange(distinctTerms([...topics, name]));
  }
  function addOnEnter(event: KeyboardEvent): void {
    const isPicking = event.currentTarget.hasAttribute('aria-activedescendant');
    if (event.key !== 'Enter' || text === '' || isPicking || event.nativeEvent.isComposing) return;
    event.preventDefault();
    add(text);
  }

  return (
    <>
      <TermInput
        {...ids}
        kind={list ?? 'topic'}
        placeholder={`Type a ${list ? 'value' : 'topic'}, then Enter`}
        value={text}
        onChange={setText}
        onPick={add}
        onKeyDown={addOnEnter}
        onBlur={() => add(text)}
      />
      <div className="mt-1.5 flex flex-wrap gap-1.5 empty:hidden">
        {topics.map((topic) => (
          <button
            key={topic}
            type="button"
            aria-label={`Remove ${topic}`}
            onClick={() => onChange(topics.filter((each) => each !== topic))}
            className="flex h-6 max-w-full items-center gap-1 rounded-full bg-tint pr-1.5 pl-2.5 text-xs"
          >
            <bdi className="truncate">{topic}</bdi>
            <X className="size-3 shrink-0 text-soft" />
          </button>
        ))}
      </div>
    </>
  );
}
