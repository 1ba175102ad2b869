/** Excel keeps this many digits of a number, and turns the rest into zeros. */
export const EXACT_DIGITS = 15;

const DECIMAL_FORMATS = Array.from({ length: EXACT_DIGITS }, (_, places) => (0).toFixed(places));

/** A cell refers to a style by its index in this list. The header's style comes after these. */
const FORMATS = ['General', '@', 'yyyy\\-mm\\-dd', ...DECIMAL_FORMATS];

/** Lower numbers are taken by Excel's own formats. */
const FIRST_FORMAT_ID = 164;

export const STYLE = { text: 1, date: 2, header: FORMATS.length };

export function decimalStyle(places: number): number {
  return FORMATS.length - DECIMAL_FORMATS.length + places;
}

const formats = FORMATS.map(
  (code, index) => `<numFmt numFmtId="${FIRST_FORMAT_ID + index}" formatCode="${code}"/>`,
);
const styles = [
  ...FORMATS.map((_, index) => `<xf numFmtId="${FIRST_FORMAT_ID + index}" applyNumberFormat="1"/>`),
  '<xf fontId="1" applyFont="1"/>',
];

export const STYLES_XML = `
  <numFmts count="${formats.length}">${formats.join('')}</numFmts>
  <fonts count="2">
    <font><sz val="11"/><name val="Calibri"/></font>
    <font><b/><sz val="11"/><name val="Calibri"/></font>
  </fonts>
  <fills count="2">
    <fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="gray125"/></fill>
  </fills>
  <borders count="1"><border/></borders>
  <cellStyleXfs count="1"><xf/></cellStyleXfs>
  <cellXfs count="${styles.length}">${styles.join('')}</cellXfs>
  <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>`;
