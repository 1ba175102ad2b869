import { seededChance } from '../drawing/chance.ts';
import { mix } from '../drawing/colour.ts';
import { ORIGIN } from '../drawing/geometry.ts';
import { arcLettering, ILLUSTRATION_MARK } from '../drawing/lettering.ts';
import {
  circle,
  clipped,
  linearGradient,
  moved,
  path,
  stroked,
  svgDocument,
} from '../drawing/svg.ts';
import { type CoinDesign, type CoinSide, type Metal, METALS } from './coin-design.ts';
import { coinDie, CORE_RADIUS } from './coin-die.ts';
import {
  COIN_RADIUS,
  edgeOutline,
  type EdgeProfile,
  edgeProfile,
  holeOutline,
} from './coin-outline.ts';
import { fieldGradient, patina, relief, rimGradient } from './coin-surface.ts';

const SIZE = 720;
const RIM_WIDTH = 24;

function raisedRim(design: CoinDesign, profile: EdgeProfile, metal: Metal): string {
  const inside = edgeOutline(profile, RIM_WIDTH) + holeOutline(design, 18);
  const rim = edgeOutline(profile) + inside + holeOutline(design);
  return [
    linearGradient(
      'step',
      [
        [0.25, metal.shadow],
        [0.85, metal.highlight],
      ],
      1,
    ),
    path(inside, stroked('url(#step)', 7)),
    path(rim, { fill: 'url(#rim)', 'fill-rule': 'evenodd' }),
  ].join('');
}

/** A flan has no rim: its edge rolls away, which ever narrower strokes suggest. */
function rolledEdge(outline: string): string {
  const strokes = [44, 26, 12].map((width) =>
    path(outline, { ...stroked('url(#rim)', width), 'stroke-opacity': 0.45 }),
  );
  return strokes.join('');
}

function struckCore(die: string, core: Metal): string {
  const disc = circle(ORIGIN, CORE_RADIUS, { fill: 'url(#core)' });
  return [
    fieldGradient('core', core),
    disc,
    clipped('core-edge', disc, relief(die, core, 3.4)),
    circle(ORIGIN, CORE_RADIUS, stroked(mix(core.field, core.shadow, 0.6), 3)),
  ].join('');
}

/** The seed decides the shape of a hand-struck flan, which both sides share. */
export function coinSvg(design: CoinDesign, side: CoinSide, seed: string): string {
  const metal = METALS[design.metal];
  const obverseProfile = edgeProfile(design, seededChance(seed));
  const profile: EdgeProfile = (angle) => obverseProfile(side === 'obverse' ? angle : -angle);
  const outline = edgeOutline(profile) + holeOutline(design);
  const blank = path(outline, {
    fill: 'url(#field)',
    'fill-rule': 'evenodd',
    'clip-rule': 'evenodd',
  });
  const die = coinDie(design, design[side]);
  const isFlan = design.shape === 'flan';
  const isAged = isFlan || design.hole === 'square';
  const markRadius =
    design.shape === undefined || isFlan ? COIN_RADIUS * profile(Math.PI) - 12 : 300;
  return svgDocument(
    { width: SIZE, height: SIZE },
    fieldGradient('field', metal),
    rimGradient('rim', metal),
    moved(
      { x: SIZE / 2, y: SIZE / 2 - 2 },
      moved(
        { x: 4, y: 8 },
        path(outline, { fill: mix(metal.field, metal.shadow, 0.6), 'fill-rule': 'evenodd' }),
      ),
      blank,
      isFlan ? '' : raisedRim(design, profile, metal),
      relief(die, metal, isFlan ? 5.5 : 3.6),
      design.core ? struckCore(die, METALS[design.core]) : '',
      isAged
        ? clipped(
            'blank',
            blank,
            isFlan ? rolledEdge(outline) : '',
            patina(metal, seededChance(seed + side)),
          )
        : '',
      path(outline, stroked(mix(metal.field, metal.shadow, 0.5), 2)),
      arcLettering(ILLUSTRATION_MARK, {
        side: 'bottom',
        radius: markRadius,
        typeface: 'sans',
        size: 11,
        tracking: 0.4,
        fill: metal.shadow,
      }),
    ),
  );
}
