import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { useHasRole } from '#app/_ui/role.tsx';
import { useFocusReturn } from '#app/_ui/use-focus-return.ts';
import { useInBrowser } from '#app/_ui/use-in-browser.ts';
import { NEW_ITEM } from '#lib/fields/item/item-id.ts';
import { CopyItemForm } from '../_edit/copy-item-form.tsx';
import { LeaveGuard } from '../_edit/leave-guard.tsx';
import type { Stepping } from '../_grid/use-stepping.ts';
import { PictureDrop } from '../_pictures/picture-drop.tsx';
import { UploadList } from '../_pictures/upload-list.tsx';
import { type Uploads, useUploads } from '../_pictures/use-uploads.ts';
import { useCollection } from '../_state/collection.tsx';
import { doesPaneCoverItems, focusOn, GRID_ID, PANE_ID } from '../_state/focus-targets.ts';
import { detailQuery } from '../_state/queries.ts';
import type { Pane } from '../_state/use-pane.ts';
import { EditItem } from './edit-item.tsx';
import { ItemDetail } from './item-detail.tsx';
import { ItemHistory } from './item-history.tsx';
import { MissingItem } from './missing-item.tsx';
import { NewItem } from './new-item.tsx';
import { PaneToolbar } from './pane-toolbar.tsx';

interface DetailPaneProps {
  id: string;
  pane: Pane;
  stepping: Stepping;
}

function StoredItem({
  id,
  pane,
  stepping,
  uploads,
}: DetailPaneProps & { uploads: Uploads }): ReactNode {
  const { data, error, isFetching, refetch } = useQuery(
    detailQuery(callAction, useCollection().slug, id),
  );
  const canEdit = useHasRole('editor');
  // The form comes first: a failed refetch must not take away what has been typed.
  if (pane.mode === 'edit' && data) return <EditItem item={data} pane={pane} stepping={stepping} />;
  if (pane.mode === 'copy' && data) return <CopyItemForm key={id} item={data} pane={pane} />;

  const failure = isFetching ? null : error;
  const item = failure ? undefined : data;
  const addPictures = item && canEdit ? (files: File[]) => uploads.add(item.id, files) : undefined;
  return (
    <PictureDrop onFiles={addPictures}>
      <PaneToolbar item={item} isMissing={failure !== null} pane={pane} stepping={stepping} />
      <UploadList uploads={uploads} />
      {failure && <MissingItem id={id} error={failure} onRetry={() => void refetch()} />}
      {item && pane.mode === 'history' ? (
        <ItemHistory item={item} />
      ) : (
        !failure && (
          <ItemDetail key={id} row={stepping.row} detail={item} onAddPictures={addPictures} />
        )
      )}
    </PictureDrop>
  );
}

export function DetailPane(props: DetailPaneProps): ReactNode {
  const { id, pane } = props;
  // A form may be restored from session storage, so it cannot be rendered on the server.
  const isForm = id === NEW_ITEM || pane.mode === 'edit' || pane.mode === 'copy';
  // A new item's uploads go on while the pane shows it.
  const uploads = useUploads();
  useFocusReturn(GRID_ID);
  useEffect(() => {
    const hasFocus = document.getElementById(PANE_ID)?.contains(document.activeElement);
    if (!hasFocus && doesPaneCoverItems()) focusOn(PANE_ID);
  }, [id]);
  if (!useInBrowser() && isForm) return null;
  return (
    <section
      id={PANE_ID}
      aria-label="Item details"
      tabIndex={-1}

      // The ring is drawn over the contents, which would cover an outline. Full screen, it needs none.
      className="relative h-full outline-none after:pointer-events-none after:absolute after:inset-0 after:border-accent md:focus-visible:after:border-2"
    >
      {id === NEW_ITEM ? (
        <NewItem pane={pane} uploads={uploads} />
      ) : (
        <StoredItem {...props} uploads={uploads} />
      )}
      {pane.isDirty && <LeaveGuard pane={pane} />}
    </section>
  );
}
