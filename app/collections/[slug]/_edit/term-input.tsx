import { Autocomplete } from '@base-ui/react/autocomplete';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { MENU_ITEM } from '#app/_ui/menu.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { useCollection } from '../_state/collection.tsx';

type TermInputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  kind: TermKind | undefined;
  value: string;
  onChange: (text: string) => void;
  /** Called instead of `onChange` when a suggestion is picked. */
  onPick?: (name: string) => void;
};

/** Suggests the collection's countries or topics, and takes any other text too. */
export function TermInput({
  kind,
  value,
  onChange,
  onPick = onChange,
  ...input
}: TermInputProps): ReactNode {
  const { slug } = useCollection();
  const [isOpen, setIsOpen] = useState(false);
  const query = new URLSearchParams({
    kind: kind ?? '',
    search: value.slice(0, LIMITS.searchLength),
  }).toString();
  const { data } = useQuery({
    queryKey: [slug, 'suggestions', query],
    queryFn: ({ signal }) =>
      callRoute<{ suggestions: string[] }>(`/api/v1/collections/${slug}/suggestions?${query}`, {
        signal,
      }),
    placeholderData: keepPreviousData,
    enabled: isOpen && kind !== undefined,
  });
  const suggestions = data?.suggestions ?? [];
  const hasSuggestions = value !== '' && suggestions.length > 0;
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
        {...input}
        onKeyDown={(event) => {
          input.onKeyDown?.(event);
          // Otherwise suggestions that arrive late would open over the next control.
          if (event.key === 'Enter' && !hasSuggestions) setIsOpen(false);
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
