import { useMediaQuery } from '@base-ui/react/unstable-use-media-query';
import { Maximize2, Table2 } from 'lucide-react';
import dynamic from 'next/dynamic';
import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import type { SlideImage } from 'yet-another-react-lightbox';
import { Button } from '#app/_ui/button.tsx';
import { BESIDE_FORM_ID, NARROW_SCREEN } from '../_state/focus-targets.ts';

const InlineViewer = dynamic(() => import('./viewer.tsx').then((loaded) => loaded.InlineViewer), {
  ssr: false,
});

interface FormPicturesProps {
  slides: SlideImage[];
}

/** The pictures to transcribe from: in the place of the list, or else above the form's fields. */
export function FormPictures({ slides }: FormPicturesProps): ReactNode {
  const [wantsList, setWantsList] = useState(false);
  const isNarrow = useMediaQuery(NARROW_SCREEN, { noSsr: true });
  const beside = document.getElementById(BESIDE_FORM_ID);
  if (slides.length === 0) return null;
  const isBeside = !isNarrow && !wantsList && beside !== null;
  const pictures = (
    <div className={isBeside ? 'relative isolate h-full' : 'relative isolate h-[30dvh] shrink-0'}>
      <InlineViewer slides={slides} />
      {!isNarrow && (
        <Button className="absolute bottom-2 left-2" onClick={() => setWantsList(isBeside)}>
          {isBeside ? <Table2 /> : <Maximize2 />}
          {isBeside ? 'Show the list' : 'Enlarge'}
        </Button>
      )}
    </div>
  );
  return isBeside ? createPortal(pictures, beside) : pictures;
}
