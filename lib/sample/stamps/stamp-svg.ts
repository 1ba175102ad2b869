import { seededChance } from '../drawing/chance.ts';
import { darken, mix } from '../drawing/colour.ts';
import { cornersOf, inset, ORIGIN } from '../drawing/geometry.ts';
import { ILLUSTRATION_MARK, lettering, MARK_STYLE } from '../drawing/lettering.ts';
import { clipped, path, stroked, svgDocument } from '../drawing/svg.ts';
import { classicFrame } from './classic-frame.ts';
import { medallionFrame } from './medallion-frame.ts';
import { numeralFrame } from './numeral-frame.ts';
import { pictorialFrame } from './pictorial-frame.ts';
import { posterFrame } from './poster-frame.ts';
import { postmark } from './postmark.ts';
import { INKS, PAPERS, type Plate, type StampDesign } from './stamp-design.ts';
import { cutEdge, perforatedEdge } from './stamp-edge.ts';
import { triangleCorners, triangleFrame } from './triangle-frame.ts';

const MARGIN = 34;
/** Room around the paper for its outline, and for a slip of the scissors. */
const BLEED = 9;

const SIZES = {
  portrait: { width: 604, height: 720 },
  landscape: { width: 720, height: 540 },
  square: { width: 720, height: 720 },
  triangle: { width: 720, height: 560 },
};

const FRAMES: Record<StampDesign['frame'], (plate: Plate, margin: number) => string> = {
  classic: classicFrame,
  medallion: medallionFrame,
  numeral: numeralFrame,
  pictorial: pictorialFrame,
  poster: posterFrame,
  triangle: triangleFrame,
};

/** The seed decides the accidents: the cut of the edge and the fall of the postmark. */
export function stampSvg(design: StampDesign, seed: string): string {
  const chance = seededChance(seed);
  const isTriangle = design.frame === 'triangle';
  const size = SIZES[isTriangle ? 'triangle' : (design.format ?? 'portrait')];
  const sheet = inset({ ...ORIGIN, ...size }, BLEED);
  const corners = isTriangle ? triangleCorners(sheet) : cornersOf(sheet);
  const edge = design.imperforate ? cutEdge(corners, chance) : perforatedEdge(corners);
  const plate: Plate = {
    design,
    panel: isTriangle ? sheet : inset(sheet, MARGIN),
    ink: INKS[design.ink],
    centreInk: INKS[design.secondInk ?? design.ink],
    paper: PAPERS[design.paper ?? (design.frame === 'poster' ? 'white' : 'cream')],
  };
  const imprint = { x: size.width / 2, y: sheet.y + sheet.height - MARGIN + 11 };
  return svgDocument(
    size,
    1,
    // The outline keeps pale paper visible on a white page.
    path(edge, { ...stroked(darken(plate.paper, 0.3), 2.4), fill: plate.paper }),
    FRAMES[design.frame](plate, MARGIN),
    lettering(ILLUSTRATION_MARK, imprint, {
      ...MARK_STYLE,
      fill: mix(plate.ink, plate.paper, 0.25),
    }),
    design.postmark ? clipped('paper', path(edge), postmark(design.postmark, size, chance)) : '',
  );
}
