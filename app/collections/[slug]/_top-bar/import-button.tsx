'use client';

import { clsx } from 'clsx';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { ImportLink } from '#app/_ui/import-link.tsx';
import { useCollection } from '../_state/collection.tsx';

export function ImportButton(): ReactNode {
  return (
    <ImportLink
      slug={useCollection().slug}
      className={clsx(buttonStyle(), 'max-md:w-8 max-md:px-0')}
    >
      <Upload />
      <span className="max-md:sr-only">Import</span>
    </ImportLink>
  );
}
