import { Camera, ImagePlus } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useRef } from 'react';
import { Button, IconButton } from '#app/_ui/button.tsx';

export function AddPictures({
  onFiles,
  isLabelled,
}: {
  onFiles?: (files: File[]) => void;
  isLabelled?: boolean;
}): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const camera = useRef<HTMLInputElement>(null);
  const pick = (): void => picker.current?.click();

  function take({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles?.(Array.from(target.files ?? []));
    // Cleared, or picking the same file again would fire no change event.
    target.value = '';
  }
  return (
    <>
      {isLabelled ? (
        <Button tone="quiet" onClick={pick}>
          <ImagePlus /> Add pictures
        </Button>
      ) : (
        <IconButton icon={ImagePlus} label="Add pictures" onClick={pick} />
      )}
      <IconButton
        icon={Camera}
        label="Take a picture"
        className="pointer-fine:hidden"
        onClick={() => camera.current?.click()}
      />
      <input
        ref={picker}
        hidden
        type="file"
        multiple
        accept="image/*,.heic,.heif"
        onChange={take}
      />
      <input
        ref={camera}
        hidden
        type="file"
        capture="environment"
        accept="image/*"
        onChange={take}
      />
    </>
  );
}
