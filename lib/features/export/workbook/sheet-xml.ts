import type { ChosenItem } from '#lib/fields/item/projections.ts';
import type { ExportColumn } from '../export-columns.ts';
import { STYLE } from './cell-styles.ts';
import { cellXml, textXml } from './cell-xml.ts';
import { SPREADSHEET_NAMESPACE, XML_START } from './workbook-parts.ts';

const WIDE_COLUMNS = new Set(['name', 'summary', 'description', 'topics', 'label']);

/** In characters. */
const WIDTH = { usual: 16, wide: 40 };

/** 0 gives `A`, and 26 gives `AA`. */
function columnLetters(index: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

function sheetStart(columns: ExportColumn[]): string {
  const widths = columns.map(({ name, header }, index) => {
    const width = WIDE_COLUMNS.has(name) ? WIDTH.wide : Math.max(WIDTH.usual, header.length + 2);
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const headers = columns.map(({ header }, index) =>
    textXml(`${columnLetters(index)}1`, header, STYLE.header),
  );
  return `${XML_START}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">
    <sheetViews><sheetView workbookViewId="0">
      <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
    </sheetView></sheetViews>
    ${widths.length > 0 ? `<cols>${widths.join('')}</cols>` : ''}
    <sheetData><row r="1">${headers.join('')}</row>`;
}

/** A sheet with a frozen header. Strings are inline, so no shared-strings table fills memory. */
export async function* sheetXml(
  columns: ExportColumn[],
  batches: AsyncIterable<ChosenItem[]>,
): AsyncGenerator<string> {
  let row = 1;
  function rowXml(item: ChosenItem): string {
    row += 1;
    const cells = columns.map(({ cell }, index) =>
      cellXml(`${columnLetters(index)}${row}`, cell(item)),
    );
    return `<row r="${row}">${cells.join('')}</row>`;
  }

  yield sheetStart(columns);
  for await (const items of batches) yield items.map(rowXml).join('');
  yield '</sheetData></worksheet>';
}
