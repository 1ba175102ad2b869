import { cache } from 'react';
import { getLaidOutCollection } from '#lib/reads/layouts/get-layout.ts';
import { runAction } from '#lib/server/run-action.ts';

/** Cached for the request, since the frame, the title and the page each need it. */
export const loadCollection = cache((slug: string) =>
  runAction('viewer', ({ em }) => getLaidOutCollection(em, slug)),
);
