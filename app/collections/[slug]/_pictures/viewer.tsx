import type { ReactNode } from 'react';
import Lightbox, {
  type LightboxExternalProps,
  type Plugin,
  type SlideImage,
} from 'yet-another-react-lightbox';
import Counter from 'yet-another-react-lightbox/plugins/counter';
import 'yet-another-react-lightbox/plugins/counter.css';
import Inline from 'yet-another-react-lightbox/plugins/inline';
import Zoom from 'yet-another-react-lightbox/plugins/zoom';
import 'yet-another-react-lightbox/styles.css';
import { markInk } from '#app/_ui/picture.tsx';

const NOTHING = (): null => null;

function showing(slides: SlideImage[], ...plugins: Plugin[]): LightboxExternalProps {
  return {
    slides,
    plugins: slides.length === 1 ? [...plugins, Zoom] : [...plugins, Zoom, Counter],
    zoom: { maxZoomPixelRatio: 4, scrollToZoom: true },
    carousel: {
      finite: true,
      preload: 1,
      imageProps: { onLoadCapture: ({ currentTarget }) => markInk(currentTarget) },
    },
    render: slides.length === 1 ? { buttonPrev: NOTHING, buttonNext: NOTHING } : undefined,
    styles: { container: { backgroundColor: '#1a1b1d', colorScheme: 'dark' } },
  };
}

interface ViewerProps {
  slides: SlideImage[];
  position: number;
  onClose: () => void;
}

/** Full screen, with zoom and pan. */
export function Viewer({ slides, position, onClose }: ViewerProps): ReactNode {
  return (
    <Lightbox
      {...showing(slides)}
      open
      close={onClose}
      index={position}
      controller={{ closeOnBackdropClick: true }}
    />
  );
}

/** The same, filling its parent. */
export function InlineViewer({ slides }: Pick<ViewerProps, 'slides'>): ReactNode {
  return <Lightbox {...showing(slides, Inline)} />;
}
