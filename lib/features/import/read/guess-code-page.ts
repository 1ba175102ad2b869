import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { type Alphabet, CODE_PAGES, DOUBLE_BYTE_CODE_PAGES } from './code-pages.ts';

/** Encodings that chardet detects reliably, and that CODE_PAGES does not cover. */
const LEFT_TO_CHARDET = /^(?:Shift_JIS|EUC-|Big5|GB18030|windows-125[56]|ISO-8859-8)/;
const CHARDET_CONFIDENCE = 40;

/** How much better a code page must fit than the one before it in the list. */
const SCORE_MARGIN = 0.02;

/** Below this score the text is unlikely to be in any single-byte code page. */
const POOR_FIT = 0.6;

const EVERYDAY_SIGNS = /[€£¥¢°§©®½¼¾×«»„“”‘’–—…•№\u00A0]/;
const SIGNS_INSIDE_WORDS = /[’–—×\u00A0]/;

/** Marks of a wrong decoding: `cafÈ`, `Grцschen`, `Íàçâàíèå`. */
const UNLIKELY_WORD = [
  /\p{Ll}\p{Lu}/u,
  /\p{Script=Latin}[\p{Script=Cyrillic}\p{Script=Greek}]/u,
  /[\p{Script=Cyrillic}\p{Script=Greek}]\p{Script=Latin}/u,
  /(?:(?![a-zA-Z])\p{Script=Latin}){4}/u,
];

/**
 * Picks the code page under which the bytes look most like words of one language. chardet alone
 * will not do: it knows no Mac or DOS code page, and needs more text than a short list has.
 */
export function guessCodePage(bytes: Buffer): string {
  const [detected] = analyse(bytes);
  const isConfident = detected !== undefined && detected.confidence >= CHARDET_CONFIDENCE;
  if (isConfident && LEFT_TO_CHARDET.test(detected.name)) return detected.name;

  let best = { name: 'windows-1252', score: -Infinity };
  for (const [position, [name, alphabets]] of CODE_PAGES.entries()) {
    const words = wordsBeyondAscii(iconv.decode(bytes, name));
    const fit = Math.max(...alphabets.map((alphabet) => averageScore(words, alphabet)));
    const score = fit - position * SCORE_MARGIN;
    if (score > best.score) best = { name, score };
  }
  return (best.score < POOR_FIT ? doubleByteCodePage(bytes) : undefined) ?? best.name;
}

function doubleByteCodePage(bytes: Buffer): string | undefined {
  const fitting = DOUBLE_BYTE_CODE_PAGES.find(([name, spelling]) => {
    const text = iconv.decode(bytes, name);
    const runs = text.match(/\P{ASCII}+/gu) ?? [];
    const spelled = runs.filter((run) => spelling.test(run));
    return !text.includes('\uFFFD') && spelled.join('').length > runs.join('').length / 2;
  });
  return fitting?.[0];
}

function wordsBeyondAscii(text: string): string[] {
  const words = new Set(text.match(/[a-zA-Z\P{ASCII}]+/gu));
  return [...words].filter((word) => /\P{ASCII}/u.test(word));
}

function averageScore(words: string[], alphabet: Alphabet): number {
  const scores = words.flatMap((word) => {
    const penalty = UNLIKELY_WORD.some((pattern) => pattern.test(word)) ? 2 : 0;
    const characters = Array.from(word.matchAll(/\P{ASCII}/gu));
    return characters.map(({ index }) => characterScore(word, index, alphabet) - penalty);
  });
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

function characterScore(word: string, index: number, { frequent, rare }: Alphabet): number {
  const character = word.charAt(index);
  if (/\p{L}/u.test(character)) {
    const letter = character.toLowerCase();
    // A letter on its own is as likely to be a misread sign, such as `€`.
    if (word.length === 1) return frequent.includes(letter) ? 0.8 : 0;
    if (frequent.includes(letter)) return 1;
    return rare.includes(letter) ? 0.7 : 0;
  }
  if (SIGNS_INSIDE_WORDS.test(character)) return 0.9;
  if (!EVERYDAY_SIGNS.test(character)) return -1;
  if (word.length === 1) return 1;
  return index === 0 || index === word.length - 1 ? 0.6 : -1;
}
