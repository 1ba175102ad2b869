import { X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { IconButton } from '#app/_ui/button.tsx';
import { NewItemForm } from '../_edit/new-item-form.tsx';
import { AddPictures } from '../_pictures/add-pictures.tsx';
import { FormPictures } from '../_pictures/form-pictures.tsx';
import { PictureDrop } from '../_pictures/picture-drop.tsx';
import { UploadList } from '../_pictures/upload-list.tsx';
import type { Uploads } from '../_pictures/use-uploads.ts';
import type { Pane } from '../_state/use-pane.ts';

/** A file that waits for its item. It is a slide for the viewer too. */
interface Picked {
  file: File;
  src: string;
  alt: string;
}

/** The form for a new item. Its pictures stay in the browser until the item has been saved. */
export function NewItem({ pane, uploads }: { pane: Pane; uploads: Uploads }): ReactNode {
  const [picked, setPicked] = useState<Picked[]>([]);
  function add(files: File[]): void {
    const added = files.map((file) => ({ file, src: URL.createObjectURL(file), alt: file.name }));
    if (added.length > 0) setPicked([...picked, ...added]);
  }
  function remove(gone: Picked[]): void {
    for (const { src } of gone) URL.revokeObjectURL(src);
    setPicked((all) => all.filter((each) => !gone.includes(each)));
  }
  const removeAll = useEffectEvent(() => remove(picked));
  useEffect(() => () => removeAll(), []);

  function upload(id: number): void {
    uploads.add(
      id,
      picked.map(({ file }) => file),
    );
    remove(picked);
  }
  const pictures = (
    <>
      <UploadList uploads={uploads} />
      <FormPictures slides={picked} />
      <div className="max-h-36 shrink-0 overflow-y-auto border-b bg-panel px-2 py-1 text-soft">
        {picked.map((each) => (
          <div key={each.src} className="flex items-center justify-between gap-2 pl-3">
            <bdi className="truncate">{each.alt}</bdi>
            <IconButton icon={X} label={`Remove ${each.alt}`} onClick={() => remove([each])} />
          </div>
        ))}
        <AddPictures onFiles={add} isLabelled />
      </div>
    </>
  );
  return (
    <PictureDrop onFiles={add}>
      <NewItemForm
        pane={pane}
        pictures={pictures}
        hasPictures={picked.length > 0}
        onAdded={upload}
      />
    </PictureDrop>
  );
}
