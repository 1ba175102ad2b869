import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { PageFailure } from '#app/_ui/page-failure.tsx';
import { listRunningImports } from '#lib/features/import/wizard/run-record.ts';
import { listCollections } from '#lib/reads/collections/list-collections.ts';
import { runAction } from '#lib/server/run-action.ts';
import { ImportWizard } from './import-wizard.tsx';

export const metadata: Metadata = { title: 'Import' };

export default async function ImportPage(props: PageProps<'/import'>): Promise<ReactNode> {
  const [slug] = [(await props.searchParams).collection ?? []].flat();
  const loaded = await runAction('editor', async ({ em }) => ({
    collections: await listCollections(em),
    running: await listRunningImports(em),
  }));
  if (!loaded.ok) return <PageFailure message={loaded.message} />;
  const { collections, running } = loaded.value;
  if (slug !== undefined && !collections.some((each) => each.slug === slug)) notFound();
  return <ImportWizard collections={collections} openedFrom={slug} running={running} />;
}
