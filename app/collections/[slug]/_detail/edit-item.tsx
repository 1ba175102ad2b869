import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useMemo, useState } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import { EditItemForm, type NextItem } from '../_edit/edit-item-form.tsx';
import type { Stepping } from '../_grid/use-stepping.ts';
import { FormPictures } from '../_pictures/form-pictures.tsx';
import { slidesOf } from '../_pictures/slides.ts';
import { useCollection } from '../_state/collection.tsx';
import { detailQuery } from '../_state/queries.ts';
import type { Pane } from '../_state/use-pane.ts';

interface EditItemProps {
  item: DetailItem;
  pane: Pane;
  stepping: Stepping;
}

/** An item's form with its pictures. It stays while "Save and next" goes from item to item. */
export function EditItem({ item, pane, stepping }: EditItemProps): ReactNode {
  const { slug } = useCollection();
  const queries = useQueryClient();
  const [firstField, setFirstField] = useState<string>();
  const slides = useMemo(() => slidesOf(item), [item]);

  const nextId = stepping.itemAt(1)?.id;
  function nextItem(id: number): NextItem {
    return {
      // If this fails, the pane asks again and shows why.
      load: () => queries.query(detailQuery(callAction, slug, String(id))).catch(() => undefined),
      open(fieldName) {
        setFirstField(fieldName);
        pane.showSaved(id, 'edit');
      },
    };
  }
  return (
    <EditItemForm
      key={item.id}
      item={item}
      pane={pane}
      pictures={<FormPictures slides={slides} />}
      firstField={firstField}
      next={nextId === undefined ? undefined : nextItem(nextId)}
    />
  );
}
