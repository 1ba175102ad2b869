import { redirect } from 'next/navigation';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { newestCollectionSlug } from '#lib/reads/collections/list-collections.ts';
import { runAction } from '#lib/server/run-action.ts';
import { listTrash } from '#lib/writes/trash/list-trash.ts';
import { PageFailure } from './_ui/page-failure.tsx';
import { Welcome } from './_welcome/welcome.tsx';

export default async function HomePage(): Promise<ReactNode> {
  await connection();
  const found = await runAction('viewer', async ({ em }) => {
    const slug = await newestCollectionSlug(em);
    return {
      slug,
      hasTrash: slug === undefined && (await listTrash(em, 0)).collections.length > 0,
    };
  });
  if (!found.ok) return <PageFailure message={found.message} />;
  const { slug, hasTrash } = found.value;
  if (slug === undefined) return <Welcome hasTrash={hasTrash} />;
  redirect(`/collections/${slug}`);
}
