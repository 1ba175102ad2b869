import type { Box } from '../drawing/svg.ts';

export const INKS = {
  black: '#22201f',
  sepia: '#4a3b2a',
  brown: '#7a4526',
  redBrown: '#96402b',
  scarlet: '#c92f26',
  carmine: '#b3213f',
  rose: '#c74a68',
  orange: '#d9721c',
  yellow: '#c98c0c',
  olive: '#5f6d24',
  green: '#1f7045',
  teal: '#17696b',
  skyBlue: '#2c83b8',
  ultramarine: '#3050ab',
  blue: '#1d4a8a',
  navy: '#172a55',
  purple: '#6b3274',
};

export const PAPERS = { cream: '#f6eed9', white: '#faf7ee', blue: '#dde6ea' };

export type Scenery = 'sea' | 'plain' | 'peaks' | 'sky' | 'stars' | 'rays';

export interface StampDesign {
  frame: 'classic' | 'medallion' | 'numeral' | 'pictorial' | 'poster' | 'triangle';
  format?: 'portrait' | 'landscape' | 'square';
  ink: keyof typeof INKS;
  /** The colour of the centre, on a stamp printed in two. */
  secondInk?: keyof typeof INKS;
  paper?: keyof typeof PAPERS;
  imperforate?: boolean;
  legend: string;
  caption: string;
  value: string;
  /** Without one, the value takes the centre. */
  motif?: string;
  invertedCentre?: boolean;
  scenery?: Scenery;
  /** The town that cancelled it. */
  postmark?: string;
}

/** A design ready to print: its colours looked up, and the area inside the margins measured. */
export interface Plate {
  design: StampDesign;
  panel: Box;
  ink: string;
  centreInk: string;
  paper: string;
}
