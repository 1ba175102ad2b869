import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { parseSearchParams } from '#lib/basics/parameters/parameters.ts';
import { loadInventory } from '#lib/features/print/load-inventory.ts';
import { printSchema } from '#lib/features/print/print-query.ts';
import { runAction } from '#lib/server/run-action.ts';
import { PrintFailure } from '../_frame/print-failure.tsx';
import { InventoryPrintout } from './inventory-printout.tsx';

export const metadata: Metadata = { title: 'Inventory' };

export default async function InventoryPage(
  props: PageProps<'/print/[slug]/inventory'>,
): Promise<ReactNode> {
  const { slug } = await props.params;
  const inventory = await runAction('viewer', async ({ em }) =>
    loadInventory(em, slug, parseSearchParams(printSchema, await props.searchParams)),
  );
  if (!inventory.ok) return <PrintFailure slug={slug} message={inventory.message} />;
  return <InventoryPrintout inventory={inventory.value} />;
}
