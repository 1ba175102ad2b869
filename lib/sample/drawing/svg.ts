export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export type Box = Point & Size;

export type Attributes = Record<string, string | number | undefined>;

/** Values are written as they are: all come from this folder, and lettering is drawn as paths. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}="${value}"`],
  );
  return `<${name} ${written.join(' ')}>${children.join('')}</${name}>`;
}

/** The children are measured in `size`, and the picture has `scale` pixels to each unit. */
export function svgDocument({ width, height }: Size, scale: number, ...children: string[]): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width: width * scale,
    height: height * scale,
  };
  return element('svg', attributes, ...children);
}

export function group(attributes: Attributes, ...children: string[]): string {
  return element('g', attributes, ...children);
}

export function moved({ x, y }: Point, ...children: string[]): string {
  return group({ transform: `translate(${x} ${y})` }, ...children);
}

export function path(outline: string, attributes: Attributes = {}): string {
  return element('path', { d: outline, ...attributes });
}

export function rectangle(box: Box, attributes: Attributes = {}): string {
  return element('rect', { ...box, ...attributes });
}

export function circle(centre: Point, radius: number, attributes: Attributes = {}): string {
  return element('circle', { cx: centre.x, cy: centre.y, r: radius, ...attributes });
}

export function stroked(colour: string, width: number): Attributes {
  return { fill: 'none', stroke: colour, 'stroke-width': width };
}

/** Shows the children only inside `shape`. The id must be unique within the picture. */
export function clipped(id: string, shape: string, ...children: string[]): string {
  return element('clipPath', { id }, shape) + group({ 'clip-path': `url(#${id})` }, ...children);
}

export type GradientStop = [offset: number, colour: string, opacity?: number];

export function gradientStops(stops: GradientStop[]): string {
  const written = stops.map(([offset, colour, opacity]) =>
    element('stop', { offset, 'stop-color': colour, 'stop-opacity': opacity }),
  );
  return written.join('');
}

/** Runs from the top of the painted shape to its bottom, or to its bottom right if slanted. */
export function linearGradient(id: string, stops: GradientStop[], slant = 0): string {
  return element('linearGradient', { id, x2: slant, y2: 1 }, gradientStops(stops));
}
