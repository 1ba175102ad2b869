import { Autocomplete } from '@base-ui/react/autocomplete';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { MENU_ITEM } from '#app/_ui/menu.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { useCollection } from '../_state/collection.tsx';

type TermInputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  kind: TermKind | CustomPath;
  /** For a text that may have several lines. Only a short one of one line gets suggestions. */
  isMultiline?: boolean;
  value: string;
  onChange: (text: string) => void;
  /** Called instead of `onChange` when a suggestion is picked. */
  onPick?: (name: string) => void;
};

/** Suggests the collection's countries, its topics or a field's values, and takes any other text too. */
export function TermInput({
  kind,
  isMultiline = false,
  value,
  onChange,
  onPick = onChange,
  ...input
}: TermInputProps): ReactNode {
  const { slug } = useCollection();
  const [isOpen, setIsOpen] = useState(false);
  const isProse = isMultiline && (value.includes('\n') || value.length > LIMITS.listedTextBytes);
  const query = new URLSearchParams({
    [isCustomPath(kind) ? 'field' : 'kind']: kind,
    search: value.slice(0, LIMITS.searchLength),
  }).toString();
  const { data } = useQuery({
    queryKey: [slug, 'suggestions', query],
    queryFn: ({ signal }) =>
      callRoute<{ suggestions: string[] }>(`/api/v1/collections/${slug}/suggestions?${query}`, {
        signal,
      }),
    placeholderData: keepPreviousData,
    enabled: isOpen && !isProse,
  });
  const suggestions = data?.suggestions ?? [];
  const hasSuggestions = value !== '' && !isProse && suggestions.length > 0;
  const isShown = isOpen && hasSuggestions;

  // Base UI's Popup would do this, but it also hides the rest of the page from screen readers.
  const list = useRef<Autocomplete.Root.Actions>(null);
  useEffect(() => {
    if (!isShown) list.current?.unmount();
  }, [isShown]);

  return (
    <Autocomplete.Root
      mode="none"
      items={suggestions}
      value={value}
      onValueChange={(text, { reason }) => {
        // Escape would empty the box, and it should only close the list.
        if (reason !== 'escape-key') onChange(text);
      }}
      open={isShown}
      actionsRef={list}
      onOpenChange={setIsOpen}
    >
      <Autocomplete.Input
        dir="auto"
        className="field"
        render={isMultiline ? <textarea rows={1} /> : undefined}
        {...input}
        onKeyDown={(event) => {
          input.onKeyDown?.(event);
          // Otherwise suggestions that arrive late would open over the next control.
          if (event.key === 'Enter' && !hasSuggestions) setIsOpen(false);
          // The arrows, Home and End must go on moving the caret through the lines.
          if (isMultiline && !isShown) event.preventBaseUIHandler();
        }}
        onBlur={(event) => {
          setIsOpen(false);
          input.onBlur?.(event);
        }}
      />
      <Autocomplete.Portal role="region" aria-label="Suggestions">
        <Autocomplete.Positioner sideOffset={4} className="z-50">
          <Autocomplete.List aria-label="Suggestions" className="popup w-(--anchor-width) p-1">
            {(name: string) => (
              <Autocomplete.Item
                key={name}
                value={name}
                className={MENU_ITEM}
                onClick={() => onPick(name)}
              >
                <bdi className="truncate">{name}</bdi>
              </Autocomplete.Item>
            )}
          </Autocomplete.List>
        </Autocomplete.Positioner>
      </Autocomplete.Portal>
    </Autocomplete.Root>
  );
}
