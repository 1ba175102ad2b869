import { STYLES_XML } from './cell-styles.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA_TYPES = 'application/vnd.openxmlformats';

export const XML_START = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
export const SHEET_PART = 'xl/worksheets/sheet1.xml';

function relationships(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

function contentType(part: string, type: string): string {
  const mediaType = `${MEDIA_TYPES}-officedocument.spreadsheetml.${type}+xml`;
  return `<Override PartName="/${part}" ContentType="${mediaType}"/>`;
}

/** The files of a one-sheet workbook other than the sheet, by their paths in the ZIP. */
export const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="${MEDIA_TYPES}-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    ${contentType('xl/workbook.xml', 'sheet.main')}
    ${contentType('xl/styles.xml', 'styles')}
    ${contentType(SHEET_PART, 'worksheet')}
  </Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({
    worksheet: 'worksheets/sheet1.xml',
    styles: 'styles.xml',
  }),
  'xl/workbook.xml': `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONS}">
    <bookViews><workbookView/></bookViews>
    <sheets><sheet name="Items" sheetId="1" r:id="worksheet"/></sheets>
  </workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">${STYLES_XML}</styleSheet>`,
};
