import { listCell } from '../json-cells.ts';
import type { Cell } from '../table.ts';
import { withoutMarkup } from '../without-markup.ts';
import type { TellicoField } from './tellico-fields.ts';
import type { XmlElement } from './xml-elements.ts';

const DATE_PARTS = ['year', 'month', 'day'];

/** A date may lack its day or month, and a table's row has one child for each column. */
function valueText({ text, children }: XmlElement): string {
  if (children.length === 0) return text.trim();
  const texts = (name: string): string[] =>
    children.filter((child) => child.name === name).map((child) => child.text.trim());
  const date = DATE_PARTS.flatMap(texts).filter((part) => part !== '');
  if (date.length > 0) return date.map((part) => part.padStart(2, '0')).join('-');
  return children
    .map((child) => child.text.trim())
    .join(' | ')
    .replace(/[ |]+$/, '');
}

/** Several values lie in a plural element: `<authors><author>`. */
export function toCell(element: XmlElement, { name, kind, hasSeveral }: TellicoField): Cell {
  const values = (element.name === name ? [element] : element.children).map(valueText);
  const text = values.join('\n');
  if (hasSeveral) return listCell(values.flatMap((value) => value.split(/; */)));
  if (kind === 'paragraph') return withoutMarkup(text);
  // Older files tick a box with an empty element.
  if (kind === 'boolean') return text || 'true';
  if (kind === 'number' && /^-?\d+(?:\.\d+)?$/.test(text)) return { kind, text, value: text };
  return kind === 'picture' ? text.replace(/^file:\/\//, '') : text;
}
