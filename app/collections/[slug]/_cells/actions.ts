'use server';

import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { jsonBody } from '#lib/server/request-body.ts';
import { runAction } from '#lib/server/run-action.ts';
import { editCells, type EditedCells } from '#lib/writes/editing/edit-cells.ts';

export async function saveCells(slug: string, request: Blob): Promise<Outcome<EditedCells>> {
  return runAction('editor', async (context) =>
    editCells(context, slug, await jsonBody(new Response(request))),
  );
}
