/** The letters beyond ASCII that a language uses, in lower case. */
export interface Alphabet {
  frequent: string;
  rare: string;
}

const WESTERN_LETTERS = 'àáâãäåæçèéêëíîïñòóôõöøùúûüßœìš';

/** Catalogues quote foreign names, so any western letter may turn up in a western language. */
const WESTERN = ['éèàçê', 'äöüßé', 'áéíóúñ', 'ãçáéíóõê', 'àèéìòù', 'åäöé', 'æøåé'].map(
  (frequent) => ({ frequent, rare: WESTERN_LETTERS }),
);

const CENTRAL: Alphabet[] = [
  { frequent: 'ąćęłńóśż', rare: 'źäöüé' },
  { frequent: 'áčéěířšůýž', rare: 'ďňťúäôľöüó' },
  { frequent: 'áéíóöőü', rare: 'úű' },
  { frequent: 'ăâîşţ', rare: '' },
  { frequent: 'čćšž', rare: 'đ' },
];

const CYRILLIC = [{ frequent: 'оеаинтсрвлкмі', rare: 'бгдёжзйпуфхцчшщъыьэюяїєґў' }];
const GREEK = [{ frequent: 'αοιετσνηρςκμ', rare: 'βγδζθλξπυφχψωάέήίόύώϊϋ' }];
const TURKISH = [{ frequent: 'çğıöşü', rare: 'âîû' }];
const BALTIC = [
  { frequent: 'ąčėįšųūž', rare: 'ę' },
  { frequent: 'āēīšūņļ', rare: 'čģķž' },
];

/** Each comes with a pattern for its words. GBK is last, since nearly any bytes are valid in it. */
export const DOUBLE_BYTE_CODE_PAGES: [name: string, word: RegExp][] = [
  ['shift_jis', /^[\p{Script=Han}\u3000-\u30FF\uFF01-\uFF5E]{2,}$/u],
  // Chinese can decode as Hangul too, but then seldom has the commonest syllables.
  [
    'euc-kr',
    /^(?=.*[가고국기는다대도동로리를사서수시에우은을의이인일자전정지하한화])\p{Script=Hangul}{2,}$/u,
  ],
  ['gbk', /^[\p{Script=Han}\u3000-\u303F\uFF01-\uFF5E]{2,}$/u],
];

/** The single-byte code pages worth trying, the likeliest first. */
export const CODE_PAGES: [name: string, alphabets: Alphabet[]][] = [
  ['windows-1252', WESTERN],
  ['windows-1250', CENTRAL],
  ['windows-1251', CYRILLIC],
  ['macintosh', WESTERN],
  ['cp850', WESTERN],
  ['iso-8859-2', CENTRAL],
  ['windows-1254', TURKISH],
  ['windows-1253', GREEK],
  ['windows-1257', BALTIC],
  ['koi8-r', CYRILLIC],
  ['cp866', CYRILLIC],
  ['maccyrillic', CYRILLIC],
  ['maccenteuro', CENTRAL],
];
