import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { FailureNotice } from '#app/_ui/notice.tsx';
import { NoItems } from '../_facets/no-items.tsx';
import { ItemGallery } from '../_gallery/item-gallery.tsx';
import type { ItemLayoutProps } from '../_grid/item-grid.tsx';
import { useView } from '../_state/use-view.ts';
import { ItemTable } from '../_table/item-table.tsx';

const LAYOUTS = { table: ItemTable, gallery: ItemGallery };

function LoadingRows(): ReactNode {
  return (
    <div aria-busy className="overflow-hidden">
      {Array.from({ length: 12 }, (_, index) => (
        <div key={index} className="flex h-14 items-center gap-4 border-b px-4">
          <div className="skeleton size-10" />
          <div className="skeleton h-3 w-1/3" />
          <div className="skeleton h-3 w-1/4" />
        </div>
      ))}
    </div>
  );
}

/** The rows, or the reason that there are none. A failure never looks like an empty list. */
export function Results(props: Omit<ItemLayoutProps, 'items'>): ReactNode {
  const Layout = LAYOUTS[useView().view.display];
  const { rows } = props;
  const { items = [], error, retry } = rows;
  if (items.length > 0) {
    return (
      <>
        <Layout {...props} items={items} />
        {error && <InlineFailure error={error} onRetry={retry} />}
      </>
    );
  }
  if (error) {
    return (
      <FailureNotice title="The items could not be loaded" text={error.message}>
        <Button onClick={retry}>Try again</Button>
      </FailureNotice>
    );
  }
  return rows.items === undefined || rows.areOld ? <LoadingRows /> : <NoItems />;
}
