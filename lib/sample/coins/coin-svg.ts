import { seededChance } from '../drawing/chance.ts';
import { mix } from '../drawing/colour.ts';
import { beadedRing } from '../drawing/engraving.ts';
import { ORIGIN } from '../drawing/geometry.ts';
import { arcLettering, ILLUSTRATION_MARK, MARK_STYLE } from '../drawing/lettering.ts';
import {
  circle,
  clipped,
  element,
  group,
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
/** Metal is slower to paint than ink, so a coin gets fewer pixels than a stamp. */
const SCALE = 0.9;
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

/** A flan has no rim: its edge rolls away, which two faint bands suggest. */
function rolledEdge(profile: EdgeProfile): string {
  const bands = [20, 9].map((width) =>
    path(edgeOutline(profile) + edgeOutline(profile, width), {
      fill: 'url(#rim)',
      'fill-rule': 'evenodd',
      'fill-opacity': 0.55,
    }),
  );
  return bands.join('');
}

function beading({ shape, hole, core }: CoinDesign, { body, shadow }: Metal): string {
  if (typeof shape === 'number' || shape === 'scalloped' || hole === 'square' || core) return '';
  const [radius, beadSize] = shape === 'flan' ? [294, 14] : [310, 11];
  return (
    moved({ x: 2, y: 3 }, beadedRing(radius, beadSize, shadow)) + beadedRing(radius, beadSize, body)
  );
}

function illustrationMark({ shape }: CoinDesign, profile: EdgeProfile, { shadow }: Metal): string {
  // A curved line fits on a round edge, but must keep inside the rim of any other.
  const isRound = shape === undefined || shape === 'flan';
  const radius = isRound ? COIN_RADIUS * profile(Math.PI) - RIM_WIDTH / 2 : 298;
  return arcLettering(ILLUSTRATION_MARK, { ...MARK_STYLE, side: 'bottom', radius, fill: shadow });
}

function struckCore(core: Metal): string {
  const disc = circle(ORIGIN, CORE_RADIUS, { fill: 'url(#core)' });
  return [
    fieldGradient('core', core),
    disc,
    clipped('core-edge', disc, relief('die', core, 5)),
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
  return svgDocument(
    { width: SIZE, height: SIZE },
    SCALE,
    element('defs', {}, group({ id: 'die' }, die)),
    fieldGradient('field', metal),
    rimGradient('rim', metal),
    moved(
      { x: SIZE / 2, y: SIZE / 2 - 2 },
      moved(
        { x: 4, y: 8 },
        path(outline, { fill: mix(metal.field, metal.shadow, 0.6), 'fill-rule': 'evenodd' }),
      ),
      blank,
      isFlan ? rolledEdge(profile) : raisedRim(design, profile, metal),
      beading(design, metal),
      relief('die', metal, isFlan ? 7 : 5),
      design.core ? struckCore(METALS[design.core]) : '',
      isAged ? clipped('blank', blank, patina(metal, seededChance(seed + side))) : '',
      path(outline, stroked(mix(metal.field, metal.shadow, 0.5), 2)),
      illustrationMark(design, profile, metal),
    ),
  );
}
