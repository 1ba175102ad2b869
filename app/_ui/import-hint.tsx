import type { ReactNode } from 'react';

export function ImportHint({ slug }: { slug: string }): ReactNode {
  return (
    <code className="block rounded-md bg-mat px-3 py-2 text-left text-xs leading-5 select-all">
      npm run -s vitrine -- import items.csv --collection {slug} --images photos
    </code>
  );
}
