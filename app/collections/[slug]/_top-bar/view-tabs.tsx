'use client';

import { ChartColumn, Rows3 } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { viewAddress } from '#lib/reads/views/view-address.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { useCollectionTab } from './use-collection-tab.ts';

const TABS = [
  { name: 'Items', segment: null, icon: Rows3 },
  { name: 'Statistics', segment: 'statistics', icon: ChartColumn },
] as const;

/** Both tabs show the same items, so the links keep the filters. Phones show only the inactive tab. */
export function ViewTabs(): ReactNode {
  const { slug } = useCollection();
  const { view } = useView();
  const current = useCollectionTab();
  return (
    <nav aria-label="Views" className="flex shrink-0 rounded-md sm:bg-mat sm:p-0.5">
      {TABS.map(({ name, segment, icon: Icon }) => (
        <Link
          key={name}
          href={viewAddress(slug, view, { segment })}
          prefetch={false}
          title={name}
          aria-current={name === current ? 'page' : undefined}
          className="flex h-8 items-center gap-1.5 rounded px-2 font-medium text-soft hover:text-ink aria-[current]:bg-raised aria-[current]:text-ink aria-[current]:shadow-xs max-sm:aria-[current]:hidden sm:h-7 md:px-2.5"
        >
          <Icon className="size-4" />
          <span className="max-md:sr-only">{name}</span>
        </Link>
      ))}
    </nav>
  );
}
