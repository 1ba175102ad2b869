'use client';

import { SearchX } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { MatchNote } from '#app/_matches/match-note.tsx';
import { MatchBatches, useMatches } from '#app/_matches/use-matches.ts';
import { Highlight, Highlighting } from '#app/_ui/highlight.tsx';
import { Notice } from '#app/_ui/notice.tsx';
import { Price } from '#app/_ui/price.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import { formatYear } from '#lib/basics/dates/years.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { named } from '#lib/basics/text/wording.ts';
import { hiddenMatch } from '#lib/reads/search/hidden-match.ts';
import type { FoundItem } from '#lib/reads/search/search-everything.ts';

const SHOWN_FIELDS = ['name', 'summary', 'country', 'reference'];

function FoundRow({ item, search }: { item: FoundItem; search: string }): ReactNode {
  const { id, name, summary, year, country, reference, price, smallImage, collection } = item;
  const details = [summary, year === null ? null : formatYear(year), country, reference];
  const match = hiddenMatch(useMatches(id), SHOWN_FIELDS);
  return (
    <Link
      href={`/collections/${collection.slug}?${toQueryString({ q: [search], item: [String(id)] })}`}
      prefetch={false}
      className="flex h-18 items-center gap-3.5 rounded-lg px-2 hover:bg-hover"
    >
      <span className="w-12 shrink-0">
        <Thumbnail image={smallImage} />
      </span>
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">
          <bdi>
            <Highlight text={name} />
          </bdi>
        </p>
        <p className="truncate text-xs text-soft">
          <bdi className="font-medium">{collection.name}</bdi>
          <Highlight text={details.map((text) => (text ? ` · ${text}` : '')).join('')} />
        </p>
        <MatchNote match={match} />
      </div>
      {price && <Price money={price} />}
    </Link>
  );
}

interface FoundItemsProps {
  search: string;
  items: FoundItem[];
  mayBeMore: boolean;
}

export function FoundItems({ search, items, mayBeMore }: FoundItemsProps): ReactNode {
  if (items.length === 0) {
    return (
      <Notice icon={SearchX} title="No items match" text={`No collection has ${named(search)}.`} />
    );
  }
  const slugs = new Set(items.map(({ collection }) => collection.slug));
  const batches = Array.from(slugs, (slug) => ({
    slug,
    search,
    ids: items.filter(({ collection }) => collection.slug === slug).map(({ id }) => id),
  }));
  return (
    <div className="mx-auto max-w-2xl">
      <h2 className="text-2xl font-semibold tracking-tight">Best matches</h2>
      <Highlighting search={search}>
        <MatchBatches value={batches}>
          <ul className="-mx-2 mt-3">
            {items.map((item) => (
              <li key={item.id}>
                <FoundRow item={item} search={search} />
              </li>
            ))}
          </ul>
        </MatchBatches>
      </Highlighting>
      {mayBeMore && (
        <p className="mt-4 text-soft">
          These are the first {items.length}. Open one to see all the matches in its collection.
        </p>
      )}
    </div>
  );
}
