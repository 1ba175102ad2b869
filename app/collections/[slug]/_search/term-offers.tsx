import type { KeyboardEvent, ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Highlight, Highlighting } from '#app/_ui/highlight.tsx';
import type { TermOffer } from '#lib/reads/search/term-offers.ts';
import { withTerm } from '../_state/listed-terms.ts';
import { useView } from '../_state/use-view.ts';
import { focusSearchBox } from './search-focus.ts';
import { useTermOffers } from './use-term-offers.ts';

const KIND_LABELS = { country: 'Country', topic: 'Topic' };

function Offer({ kind, name, count }: TermOffer): ReactNode {
  const { view, change } = useView();
  const formats = useFormats();

  function choose(): void {
    change({ q: '', [kind]: withTerm(view[kind], name, true) });
    focusSearchBox();
  }
  function returnOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    focusSearchBox();
  }
  return (
    <button
      type="button"
      aria-label={`${KIND_LABELS[kind]} ${name}, ${formats.items(count)}`}
      onClick={choose}
      onKeyDown={returnOnEscape}
      // Safari does not focus a clicked button, so the blur would hide these before the click.
      onMouseDown={(event) => event.preventDefault()}
      className="flex h-7 max-w-60 shrink-0 items-center gap-1.5 rounded-md px-2 text-xs -outline-offset-2 hover:bg-hover"
    >
      <span className="text-soft">{KIND_LABELS[kind]}</span>
      <bdi className="truncate font-medium">
        <Highlight text={name} />
      </bdi>
      <span className="text-soft tabular-nums">{formats.count(count)}</span>
    </button>
  );
}

/** One line under the search box, since a list would cover the rows that the search has found. */
export function TermOffers(): ReactNode {
  const { view } = useView();
  const offers = useTermOffers();
  return (
    <>
      <span aria-live="polite" className="sr-only">
        {offers.length > 0 && 'Tab goes to the filters that match.'}
      </span>
      {offers.length > 0 && (
        <div
          role="group"
          aria-label="Filters that match"
          className="popup absolute top-full left-0 z-40 mt-1 flex max-w-full items-center overflow-x-auto p-1 md:max-w-[calc(100vw-30rem)]"
        >
          <kbd className="mx-1 shrink-0 rounded border px-1 font-sans text-xs text-faint max-md:hidden">
            Tab
          </kbd>
          <Highlighting search={view.q}>
            {offers.map((offer) => (
              <Offer key={`${offer.kind} ${offer.name}`} {...offer} />
            ))}
          </Highlighting>
        </div>
      )}
    </>
  );
}
