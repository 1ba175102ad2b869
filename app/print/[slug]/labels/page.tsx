import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { readSettings } from '#lib/config/settings.ts';
import { parseSearchParams } from '#lib/parameters/parameters.ts';
import { labelOrigin } from '#lib/print/label-origin.ts';
import { usualStock } from '#lib/print/label-stocks.ts';
import { loadLabels } from '#lib/print/load-labels.ts';
import { labelsSchema } from '#lib/print/print-query.ts';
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
