import { starOutline, times } from './geometry.ts';
import { path, stroked } from './svg.ts';

function solid(...outlines: string[]): string {
  return path(outlines.join(''), { fill: 'currentColor', 'fill-rule': 'evenodd' });
}

function strokes(width: number, ...outlines: string[]): string {
  const ends = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  return path(outlines.join(''), { ...stroked('currentColor', width), ...ends });
}

const PROFILE =
  'M150 128C140 152 134 174 135 196C135 208 132 216 128 224L106 266C102 274 108 279 116 281' +
  'L127 284C129 291 125 297 122 303C123 308 130 310 138 313C130 315 126 319 128 324' +
  'C131 329 138 330 138 337C137 347 133 357 140 367C150 379 178 374 202 368' +
  'C220 385 218 424 184 482C220 510 272 480 304 472C326 466 348 466 364 458' +
  'C328 416 312 366 322 314';
const EYE = 'M151 216Q166 204 187 217Q168 226 155 224Z';
const BROW = 'M143 197Q168 183 199 201Q168 191 143 202Z';
const JAW = 'M206 362Q252 346 266 300Q259 353 208 367Z';

const WOMAN_FACE = solid(
  `${PROFILE}C296 304 278 282 272 256C222 246 176 196 150 128Z`,
  EYE,
  BROW,
  JAW,
);
const GATHERED_HAIR = [
  solid(
    'M155 120C186 190 226 238 280 248C284 280 312 306 346 306C366 300 380 286 388 268' +
      'C330 214 256 150 186 98C172 102 162 110 155 120Z',
    'M178 122C216 186 272 232 356 268C268 242 210 192 178 122Z',
    'M214 150C258 194 310 228 362 254C306 234 252 198 214 150Z',
    'M298 262C314 280 334 288 360 286C332 296 308 286 298 262Z',
  ),
  solid(
    'M226 92C280 56 358 76 392 132C410 164 412 204 402 240C346 190 286 138 226 92Z',
    'M268 96C322 104 372 148 390 204C364 152 320 112 268 96Z',
    'M308 90C352 102 384 136 396 176C378 138 348 108 308 90Z',
  ),
  solid(
    'M416 194C462 184 488 228 474 268C462 304 420 314 392 290C408 262 418 230 416 194Z',
    'M432 210C462 226 456 272 420 286C448 266 454 232 432 210Z',
  ),
  strokes(13, 'M196 88C262 136 330 194 394 253'),
].join('');
const DIADEM = solid(
  'M154 108L128 52L160 68L160 24L188 54L204 14L218 54L250 32L244 70L220 84L196 72L180 90Z',
);
const WHEAT_EARS = times(5, (index) => {
  const place = `translate(${186 + index * 38} ${86 + index * 30}) rotate(${index * 4})`;
  return path('M0 0C-24 -4 -44 -24 -48 -52C-20 -46 -2 -28 0 0Z', {
    fill: 'currentColor',
    transform: place,
  });
}).join('');

const MAN_FACE = solid(
  `${PROFILE}C302 296 296 270 296 244C296 214 264 210 260 238L240 252` +
    'C236 214 208 196 204 150C186 146 166 140 150 128Z',
  EYE,
  BROW,
  JAW,
  'M274 236C286 226 290 258 272 276C280 258 282 240 274 236Z',
);
const SHORT_HAIR = solid(
  'M142 112C160 56 250 34 320 58C400 86 424 180 388 250C372 280 356 300 332 310' +
    'C310 292 304 268 304 242C302 202 256 200 252 232L246 238C240 206 214 190 211 143' +
    'C184 140 158 128 142 112Z',
  'M176 104C224 70 290 72 340 104C286 82 226 80 176 104Z',
  'M222 128C276 106 340 124 378 170C334 132 276 116 222 128Z',
  'M240 170C292 156 344 180 368 226C338 188 292 166 240 170Z',
  'M316 216C336 230 346 254 342 282C338 256 330 234 316 216Z',
);

const CHRYSANTHEMUM = times(16, (index) =>
  path('M251 204L220 56C220 6 292 6 292 56L261 204Z', {
    fill: 'currentColor',
    transform: `rotate(${index * 22.5} 256 256)`,
  }),
).join('');

/** Subjects that the icon set lacks, in the same 512-unit square. */
export const DRAWN_MOTIFS: Record<string, string | undefined> = {
  'queen-profile': WOMAN_FACE + GATHERED_HAIR + DIADEM,
  'goddess-profile': WOMAN_FACE + GATHERED_HAIR + WHEAT_EARS,
  'man-profile': MAN_FACE + SHORT_HAIR,
  rosette: CHRYSANTHEMUM + solid('M216 256a40 40 0 1 0 80 0a40 40 0 1 0 -80 0Z'),
  'eight-pointed-star': solid(starOutline({ x: 256, y: 256 }, 250, 8)),
  'swiss-shield': solid(
    'M76 50Q170 70 256 24Q342 70 436 50V250Q436 420 256 496Q76 420 76 250Z',
    'M220 124h72v84h84v72h-84v84h-72v-84h-84v-72h84Z',
  ),
  'long-cross':
    strokes(34, 'M256 10V502M10 256H502') +
    times(4, (quarter) =>
      path('M340 120h1M392 172h1M334 178h1', {
        ...stroked('currentColor', 48),
        'stroke-linecap': 'round',
        transform: `rotate(${quarter * 90} 256 256)`,
      }),
    ).join(''),
  'punch-mark': solid(
    'M70 84L244 72V244H76Z',
    'M270 72L440 80L436 244H270Z',
    'M76 270H226L74 418Z',
    'M244 288V440L94 436Z',
    'M270 270H438L432 434L270 440Z',
  ),
  // Seal-script characters, read right to left on either side of a cash coin's hole.
  'ban-liang': strokes(
    14,
    'M436 156V366M408 160Q406 188 386 200M464 160Q466 188 486 200',
    'M388 226V256H484V226M384 304H488',
    'M26 160H126M76 160V356M26 360V202H126V360',
    'M40 300L52 250L64 300M88 300L100 250L112 300',
  ),
  'wu-zhu': strokes(
    12,
    'M386 164H486M386 348H486M394 164C394 260 478 252 478 348M478 164C478 260 394 252 394 348',
    'M14 206L40 162L66 206ZM40 206V348M16 250H64M16 298H64M14 348H66',
    'M110 160V354M86 176V230H134V176M86 348V276H134V348',
  ),
};
