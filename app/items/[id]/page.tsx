import { PackageX } from 'lucide-react';
import type { Metadata } from 'next';
import Link from 'next/link';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { Notice } from '#app/_ui/notice.tsx';
import { PageFailure } from '#app/_ui/page-failure.tsx';
import { readItemId } from '#lib/fields/item/item-id.ts';
import { locateItem } from '#lib/reads/items/locate-item.ts';
import { viewAddress } from '#lib/reads/views/view-address.ts';
import { USUAL_VIEW } from '#lib/reads/views/view.ts';
import { runAction } from '#lib/server/run-action.ts';

export const metadata: Metadata = { title: 'Item' };

/** The target of a label's QR code. It finds the item in its current collection, or in the trash. */
export default async function ItemPage({ params }: PageProps<'/items/[id]'>): Promise<ReactNode> {
  const found = await runAction('viewer', async ({ em }) =>
    locateItem(em, readItemId((await params).id)),
  );
  if (found.ok) {
    redirect(viewAddress(found.value.collection.slug, USUAL_VIEW, { item: found.value.id }));
  }
  if (found.kind !== 'not-found') return <PageFailure message={found.message} />;
  return (
    <main className="flex h-dvh">
      <h1 className="sr-only">Vitrine</h1>
      <Notice
        icon={PackageX}
        title="Item not found"
        text={`${found.message} It may have been deleted for good.`}
      >
        <Link href="/" className={buttonStyle()}>
          Go to the start
        </Link>
      </Notice>
    </main>
  );
}
