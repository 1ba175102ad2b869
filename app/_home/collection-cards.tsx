'use client';

import Link from 'next/link';
import { Fragment, type ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Price } from '#app/_ui/price.tsx';
import type { CollectionCard } from '#lib/reads/statistics/collection-cards.ts';
import { Covers } from './covers.tsx';

const MOST_CURRENCIES = 3;

function Value({ value }: Pick<CollectionCard, 'value'>): ReactNode {
  const others = value.length - MOST_CURRENCIES;
  return (
    <>
      {value.slice(0, MOST_CURRENCIES).map((money) => (
        <Fragment key={money.currency}>
          {' · '}
          <Price money={money} />
        </Fragment>
      ))}
      {others > 0 && ` · ${others} more ${others === 1 ? 'currency' : 'currencies'}`}
    </>
  );
}

export function CollectionCards({ collections }: { collections: CollectionCard[] }): ReactNode {
  const formats = useFormats();
  return (
    <>
      <h2 className="text-2xl font-semibold tracking-tight">Collections</h2>
      <ul className="-mx-2 mt-4 grid grid-cols-[repeat(auto-fill,minmax(min(18rem,100%),1fr))] gap-2">
        {collections.map(({ slug, name, itemCount, value, covers }) => (
          <li key={slug}>
            <Link
              href={`/collections/${slug}`}
              prefetch={false}
              className="block h-full rounded-2xl p-2 hover:bg-hover"
            >
              <Covers items={covers} />
              <h3 className="mt-2.5 truncate px-1 text-[0.9375rem] font-semibold">
                <bdi>{name}</bdi>
              </h3>
              <p className="px-1 pb-1 text-soft tabular-nums">
                {formats.items(itemCount)}
                <Value value={value} />
              </p>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
