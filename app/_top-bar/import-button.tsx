import { clsx } from 'clsx';
import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { ImportLink } from '#app/_ui/import-link.tsx';

/** Without a slug, the import makes a new collection. */
export function ImportButton({ slug }: { slug?: string }): ReactNode {
  return (
    <ImportLink slug={slug} className={clsx(buttonStyle(), 'max-md:w-8 max-md:px-0')}>
      <Upload />
      <span className="max-md:sr-only">Import</span>
    </ImportLink>
  );
}
