'use client';

import { Menu } from '@base-ui/react/menu';
import { useQuery } from '@tanstack/react-query';
import { Check, ChevronsUpDown } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import type { CollectionSummary } from '#lib/collections/list-collections.ts';
import { useCollection } from '../_state/collection.tsx';

/** Mounted only while the menu is open, so that no page pays for counting every collection. */
function CollectionLinks(): ReactNode {
  const current = useCollection();
  const formats = useFormats();
  const { data, error, refetch } = useQuery({
    queryKey: ['/collections'],
    queryFn: ({ signal }) =>
      callRoute<{ collections: CollectionSummary[] }>('/api/v1/collections', { signal }),
    staleTime: 0,
  });
  if (error) return <InlineFailure error={error} onRetry={refetch} />;
  if (data === undefined) return <div className="skeleton m-2 h-4" />;

  return data.collections.map(({ slug, name, itemCount }) => (
    <Menu.LinkItem
      key={slug}
      closeOnClick
      className={MENU_ITEM}
      render={<Link href={`/collections/${slug}`} prefetch={false} />}
    >
      <Check className={slug === current.slug ? 'text-accent' : 'invisible'} />
      <bdi className="flex-1 truncate">{name}</bdi>
      <span className="pl-4 text-xs text-faint tabular-nums">{formats.count(itemCount)}</span>
    </Menu.LinkItem>
  ));
}

export function CollectionSwitcher(): ReactNode {
  return (
    <Menu.Root>
      <h1 className="min-w-0">
        <Menu.Trigger className="flex h-8 max-w-full items-center gap-1.5 rounded-md px-2 text-[0.9375rem] font-semibold hover:bg-hover">
          <bdi className="truncate">{useCollection().name}</bdi>
          <ChevronsUpDown className="size-3.5 shrink-0 text-faint" />
        </Menu.Trigger>
      </h1>
      <MenuPopup align="start">
        <CollectionLinks />
      </MenuPopup>
    </Menu.Root>
  );
}
