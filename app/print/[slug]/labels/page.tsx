import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { parseSearchParams } from '#lib/basics/parameters/parameters.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { labelOrigin } from '#lib/features/print/label-origin.ts';
import { usualStock } from '#lib/features/print/label-stocks.ts';
import { loadLabels } from '#lib/features/print/load-labels.ts';
import { labelsSchema } from '#lib/features/print/print-query.ts';
import { preferredLocale } from '#lib/server/preferred-locale.ts';
import { runAction } from '#lib/server/run-action.ts';
import { PrintFailure } from '../_frame/print-failure.tsx';
import { LabelsPrintout } from './labels-printout.tsx';

export const metadata: Metadata = { title: 'Labels' };

export default async function LabelsPage(
  props: PageProps<'/print/[slug]/labels'>,
): Promise<ReactNode> {
  const { slug } = await props.params;
  const sent = await headers();
  const loaded = await runAction('viewer', async ({ em }) => {
    const query = parseSearchParams(labelsSchema, await props.searchParams);
    const stock = query.stock ?? usualStock(preferredLocale(sent.get('accept-language')));
    return {
      labels: await loadLabels(em, slug, { ...query, stock }),
      destination: labelOrigin(sent, readSettings().publicUrl),
    };
  });
  if (!loaded.ok) return <PrintFailure slug={slug} message={loaded.message} />;
  return <LabelsPrintout {...loaded.value} />;
}
