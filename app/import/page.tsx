import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { PageFailure } from '#app/_ui/page-failure.tsx';
import { listCollections } from '#lib/collections/list-collections.ts';
import { runAction } from '#lib/server/run-action.ts';
import { ImportWizard } from './import-wizard.tsx';

export const metadata: Metadata = { title: 'Import' };

export default async function ImportPage(props: PageProps<'/import'>): Promise<ReactNode> {
  const [slug] = [(await props.searchParams).collection ?? []].flat();
  const collections = await runAction('editor', ({ em }) => listCollections(em));
  if (!collections.ok) return <PageFailure message={collections.message} />;
  if (slug !== undefined && !collections.value.some((each) => each.slug === slug)) notFound();
  return <ImportWizard collections={collections.value} openedFrom={slug} />;
}
