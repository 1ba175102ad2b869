'use client';

import { Trash2 } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useWrite } from '#app/_requests/use-write.ts';
import { Button, buttonStyle } from '#app/_ui/button.tsx';
import { Notice } from '#app/_ui/notice.tsx';
import { useHasRole } from '#app/_ui/role.tsx';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import type { Role } from '#lib/basics/roles.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { CollectionLocation, ItemLocation } from '#lib/reads/items/locate-item.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { bringBackCollection, bringBackItem } from './actions.ts';

interface InTrashProps {
  what: string;
  restorer: Role;
  restore: () => Promise<Outcome<Done>>;
  changesPage: boolean;
}

function InTrash({ what, restorer, restore, changesPage }: InTrashProps): ReactNode {
  const canRestore = useHasRole(restorer);
  const restoring = useWrite(restore, { changesPage });
  const advice = canRestore ? 'It is kept whole there.' : `An ${restorer} can restore it.`;
  return (
    <Notice icon={Trash2} title="In the trash" text={`${what} is in the trash. ${advice}`}>
      {canRestore && (
        <Button tone="primary" disabled={restoring.isPending} onClick={() => restoring.mutate()}>
          Restore
        </Button>
      )}
      <Link href="/trash" className={buttonStyle()}>
        Open the trash
      </Link>
    </Notice>
  );
}

export function ItemInTrash({ id, name }: ItemLocation): ReactNode {
  return (
    <InTrash
      what={named(name)}
      restorer="editor"
      restore={() => bringBackItem(id)}
      changesPage={false}
    />
  );
}

/** Shown instead of any page of a collection that is in the trash. */
export function CollectionInTrash({ slug, name }: CollectionLocation): ReactNode {
  return (
    <main className="flex h-dvh">
      <h1 className="sr-only">Vitrine</h1>
      <InTrash
        what={`The collection ${named(name)}`}
        restorer="owner"
        restore={() => bringBackCollection(slug)}
        changesPage
      />
    </main>
  );
}
