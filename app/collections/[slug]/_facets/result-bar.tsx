import { clsx } from 'clsx';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { TextButton } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { useDelayedFlag } from '#app/_ui/use-delayed-flag.ts';
import { filterChips, type ItemFilter, NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { useCollection } from '../_state/collection.tsx';
import { focusOn, RESULTS_ID } from '../_state/focus-targets.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetDrawer } from './facet-drawer.tsx';

function ResultCount(): ReactNode {
  const formats = useFormats();
  const { data, isError, isPlaceholderData } = useFacets();
  const isDimmed = useDelayedFlag(isPlaceholderData);
  return (
    <p
      id={RESULTS_ID}
      role="status"
      // Set explicitly, or an open drawer would hide this region from screen readers.
      aria-live="polite"
      tabIndex={-1}
      aria-label="Items found"
      className={clsx(
        'rounded-xs font-semibold whitespace-nowrap tabular-nums',
        isDimmed && 'opacity-40',
      )}
    >
      {data && formats.items(data.total)}
      {!data && (isError ? 'Not counted' : <span className="skeleton block h-3 w-16" />)}
    </p>
  );
}

function FilterChips(): ReactNode {
  const { view, change } = useView();
  const chips = filterChips(view, useCollection().customFields);
  if (chips.length === 0) return null;

  /** When a chip is removed, the next one keeps the focus. After the last, the focus must be moved. */
  function remove(removal: Partial<ItemFilter>, isLast: boolean): void {
    change(removal);
    if (isLast) focusOn(RESULTS_ID);
  }
  return (
    <div className="flex max-h-24 min-w-0 flex-1 flex-wrap items-center gap-1.5 overflow-y-auto p-0.5 max-md:order-last max-md:basis-full">
      {chips.map(({ field, text, removal }, index) => (
        <button
          key={index}
          type="button"
          aria-label={`Remove filter ${field}: ${text}`}
          onClick={() => remove(removal, index === chips.length - 1)}
          className="flex h-6 max-w-64 items-center gap-1 rounded-md bg-tint pr-1.5 pl-2 text-xs hover:ring-1 hover:ring-accent/40"
        >
          <span className="shrink-0 text-soft">{field}</span>
          <bdi className="truncate font-medium">{text}</bdi>
          <X className="size-3 shrink-0 text-soft" />
        </button>
      ))}
      <TextButton className="px-1" onClick={() => remove(NO_FILTER, true)}>
        Clear all
      </TextButton>
    </div>
  );
}

/** How many items match and why, followed by the controls of the view below. */
export function ResultBar({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-12 shrink-0 flex-wrap items-center gap-x-3 gap-y-1.5 border-b py-1.5 pr-2 pl-4">
      <FacetDrawer />
      <ResultCount />
      <FilterChips />
      <div className="ml-auto flex items-center max-sm:*:px-2 sm:gap-1">{children}</div>
    </div>
  );
}
