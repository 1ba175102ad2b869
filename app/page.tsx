import { redirect } from 'next/navigation';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { newestCollectionSlug } from '#lib/collections/list-collections.ts';
import { runAction } from '#lib/server/run-action.ts';
import { PageFailure } from './_ui/page-failure.tsx';
import { Welcome } from './_welcome/welcome.tsx';

export default async function HomePage(): Promise<ReactNode> {
  await connection();
  const newest = await runAction('viewer', ({ em }) => newestCollectionSlug(em));
  if (!newest.ok) return <PageFailure message={newest.message} />;
  if (newest.value === undefined) return <Welcome />;
  redirect(`/collections/${newest.value}`);
}
