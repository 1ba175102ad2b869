import { LIMITS } from '#lib/basics/limits.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { tooManyColumns } from '../csv-splitter.ts';
import { mergePictures, type PictureSource } from '../picture-source.ts';
import { type Cell, cellText, type ReadContext, type Table, type TableRow } from '../table.ts';
import { toCell } from './tellico-cell.ts';
import { type TellicoField, toField, undeclaredField } from './tellico-fields.ts';
import { type XmlElement, xmlElements } from './xml-elements.ts';

type Chunks = () => AsyncIterable<string>;

interface Outline {
  fields: TellicoField[];
  /** Those that are written into the XML, by id. */
  pictures: Map<string, Buffer>;
  loans: number;
}

async function readOutline(chunks: Chunks, signal: AbortSignal | undefined): Promise<Outline> {
  const outline: Outline = { fields: [], pictures: new Map(), loans: 0 };
  // An entry is asked for too, since it may have a field called "image".
  for await (const elements of xmlElements(chunks(), ['field', 'entry', 'image', 'loan'], signal)) {
    for (const element of elements) {
      const { name, attributes, text } = element;
      if (name === 'field' && attributes.name !== '_default') outline.fields.push(toField(element));
      if (name === 'loan') outline.loans += 1;
      if (name === 'image' && text.trim() !== '')
        outline.pictures.set(attributes.id ?? '', Buffer.from(text, 'base64'));
    }
  }
  return outline;
}

function inlinePictures(pictures: Outline['pictures']): PictureSource {
  return {
    paths: [...pictures.keys()],
    read: (id) => Promise.resolve(pictures.get(id) ?? Buffer.alloc(0)),
  };
}

/** Adds the fields that the entry has values for, and the file has not declared. */
function entryCells({ attributes, children }: XmlElement, fields: TellicoField[]): Cell[] {
  const cells = new Map<TellicoField, Cell>();
  for (const child of children) {
    let field =
      fields.find(({ name }) => name === child.name) ??
      fields.find(({ name }) => `${name}s` === child.name);
    if (field === undefined) fields.push((field = undeclaredField(child)));
    if (fields.length > LIMITS.csvColumns) throw tooManyColumns('The collection');
    cells.set(field, toCell(child, field));
  }

  function fillIn(_mark: string, written: string): string {
    const [wanted] = written.split(':');
    if (wanted === '@id') return attributes.id ?? '';
    const field = fields.find(({ name, title }) => name === wanted || title === wanted);
    return cellText(field && cells.get(field));
  }
  return fields.map(
    (field) => cells.get(field) ?? field.template?.replace(/%\{([^{}]*)\}/g, fillIn).trim() ?? '',
  );
}

/** A Tellico collection, with its fields' titles as headers. A row is the position of an entry. */
export async function openTellicoTable(
  chunks: Chunks,
  zipped: PictureSource | undefined,
  { warn, signal }: ReadContext,
): Promise<Table> {
  const { fields, pictures, loans } = await readOutline(chunks, signal);
  if (loans > 0)
    warn({ message: `Left out ${counted(loans, 'loan')}, which Vitrine does not read.` });

  async function* batches(): AsyncGenerator<TableRow[]> {
    let row = 0;
    for await (const entries of xmlElements(chunks(), ['entry'], signal)) {
      yield entries.map((entry) => ({ row: (row += 1), cells: entryCells(entry, fields) }));
    }
  }
  const inArchive = zipped && {
    ...zipped,
    paths: zipped.paths.filter((path) => path.startsWith('images/')),
  };
  return {
    headers: () => fields.map(({ title }) => title),
    batches,
    declaration: (index) => fields[index]?.declaration,
    pictures: mergePictures(
      [inArchive, inlinePictures(pictures)].filter((source) => source?.paths.length),
    ),
  };
}
