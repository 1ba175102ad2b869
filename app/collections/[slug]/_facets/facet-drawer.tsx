import { Dialog } from '@base-ui/react/dialog';
import { SlidersHorizontal, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { Button, IconButton } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { SavedViewList } from '../_saved-views/saved-view-list.tsx';
import { useFacets } from '../_state/use-facets.ts';
import { FacetList } from './facet-list.tsx';

function ShowItems(): ReactNode {
  const formats = useFormats();
  const total = useFacets().data?.total;
  return (
    <Dialog.Close render={<Button tone="primary" className="h-10" />}>
      Show {total === undefined ? 'items' : formats.items(total)}
    </Dialog.Close>
  );
}

/** The facets on a screen that has no room for them beside the rows. */
export const FacetDrawer = memo(function FacetDrawer(): ReactNode {
  return (
    <Dialog.Root>
      <Dialog.Trigger render={<Button className="lg:hidden" />}>
        <SlidersHorizontal /> Filters
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Backdrop className="fixed inset-0 bg-scrim transition-opacity data-ending-style:opacity-0 data-starting-style:opacity-0" />
        <Dialog.Popup className="fixed top-0 left-0 flex h-page w-80 max-w-[88vw] flex-col bg-panel shadow-xl outline-none data-ending-style:-translate-x-full data-starting-style:-translate-x-full motion-safe:transition-transform">
          <div className="flex h-13 shrink-0 items-center justify-between border-b pr-2 pl-4">
            <Dialog.Title className="text-base font-semibold">Filters</Dialog.Title>
            <Dialog.Close render={<IconButton icon={X} label="Close" />} />
          </div>
          <div className="min-h-0 flex-1 overflow-y-auto">
            <SavedViewList />
            <FacetList />
          </div>
          <div className="grid border-t p-3">
            <ShowItems />
          </div>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
});
