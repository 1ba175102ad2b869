'use client';

import { Menu } from '@base-ui/react/menu';
import {
  Check,
  ChevronsUpDown,
  History,
  Keyboard,
  type LucideIcon,
  Merge,
  Plus,
  Settings2,
  Trash2,
  UserRound,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NewCollectionDialog } from '#app/_collections/new-collection.tsx';
import { useCollections } from '#app/_collections/use-collections.ts';
import { useFormats } from '#app/_ui/formats.ts';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { MENU_ITEM, MenuLink, MenuPopup } from '#app/_ui/menu.tsx';
import { useHasRole } from '#app/_ui/role.tsx';
import { ShortcutsDialog } from '#app/_ui/shortcuts-dialog.tsx';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { standalonePath } from './standalone-path.ts';

interface SwitcherProps {
  /** Absent on a page that belongs to no collection. */
  current?: { slug: string; name: string };
}

/** Mounted only while the menu is open, so that no page pays for counting every collection. */
function CollectionLinks({ current }: SwitcherProps): ReactNode {
  const formats = useFormats();
  const { data, error, refetch } = useCollections();
  if (error) return <InlineFailure error={error} onRetry={refetch} />;
  if (data === undefined) return <div className="skeleton m-2 h-4" />;

  return data.map(({ slug, name, itemCount }) => (
    <MenuLink key={slug} href={`/collections/${slug}`}>
      <Check className={slug === current?.slug ? 'text-accent' : 'invisible'} />
      <bdi className="flex-1 truncate">{name}</bdi>
      <span className="pl-4 text-xs text-faint tabular-nums">{formats.count(itemCount)}</span>
    </MenuLink>
  ));
}

function collectionPages(
  slug: string,
  canEdit: boolean,
): { href: string; Icon: LucideIcon; text: string }[] {
  const editorPages = [
    { href: `/collections/${slug}/settings`, Icon: Settings2, text: 'Collection and fields' },
    { href: `/collections/${slug}/tidy`, Icon: Merge, text: 'Tidy up' },
  ];
  return [
    ...(canEdit ? editorPages : []),
    { href: `/collections/${slug}/history`, Icon: History, text: 'History' },
  ];
}

export function CollectionSwitcher({ current }: SwitcherProps): ReactNode {
  const [isCreating, setIsCreating] = useState(false);
  const [showsKeys, setShowsKeys] = useState(false);
  useShortcuts({ '?': () => setShowsKeys(true) });
  const canEdit = useHasRole('editor');
  const pages = [
    ...(current ? collectionPages(current.slug, canEdit) : []),
    { href: standalonePath('/trash', current?.slug), Icon: Trash2, text: 'Trash' },
    { href: standalonePath('/account', current?.slug), Icon: UserRound, text: 'Settings' },
  ];
  return (
    <>
      <Menu.Root>
        <h1 className="min-w-0">
          <Menu.Trigger className="flex h-8 max-w-full items-center gap-1.5 rounded-md px-2 text-[0.9375rem] font-semibold hover:bg-hover">
            <bdi className="truncate">{current?.name ?? 'Vitrine'}</bdi>
            <ChevronsUpDown className="size-3.5 shrink-0 text-faint" />
          </Menu.Trigger>
        </h1>
        <MenuPopup align="start">
          {pages.map(({ href, Icon, text }) => (
            <MenuLink key={href} href={href}>
              <Icon className="text-soft" /> {text}
            </MenuLink>
          ))}
          <Menu.Item className={MENU_ITEM} onClick={() => setShowsKeys(true)}>
            <Keyboard className="text-soft" /> Keyboard shortcuts
          </Menu.Item>
          <Menu.Separator className="my-1 border-t" />
          {canEdit && (
            <Menu.Item className={MENU_ITEM} onClick={() => setIsCreating(true)}>
              <Plus className="text-soft" /> New collection
            </Menu.Item>
          )}
          <CollectionLinks current={current} />
        </MenuPopup>
      </Menu.Root>
      {isCreating && <NewCollectionDialog onClose={() => setIsCreating(false)} />}
      {showsKeys && <ShortcutsDialog onClose={() => setShowsKeys(false)} />}
    </>
  );
}
