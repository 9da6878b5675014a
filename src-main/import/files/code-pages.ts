/**
 * Which code page a text is in. Statistical detectors need paragraphs, and a table has a few names
 * among digits. So each page is judged by whether its reading could be words of a language.
 */
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { sumOf } from '../../../solver/core/arithmetic.ts';

export interface CodePageReading {
  readonly name: string;
  readonly label: string;
  /** The first few words that are not ASCII, as it reads them. */
  readonly example: string;
  /** Whether it is about as likely as the likeliest, and reads the text differently. */
  readonly isLikely: boolean;
}

interface CodePage {
  readonly name: string;
  readonly label: string;
  /** From 0 to 1: how usual a word's letters beyond ASCII are. */
  readonly fit: (letters: readonly string[], word: string) => number;
}

const WESTERN = ['äöüßé', 'àâçéèêëîïôùûœ', 'áéíóúñü', 'ãõáâàçéêíóôú', 'àèéìòù', 'åäöæøé'];
const ICELANDIC = 'áðéíóúýþæö';
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'];
const RUSSIAN = alphabet('оеаинтсрвлкмдпуяыбг', /^[ьъы]|^[^аеёиоуыэюяіїє]{4,}$/);

/** The order settles ties. */
const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1252', label: 'Western European', fit: latin(WESTERN, ICELANDIC) },
  { name: 'windows-1250', label: 'Central European', fit: latin([...CENTRAL, WESTERN[0]]) },
  { name: 'windows-1254', label: 'Turkish', fit: latin(['çğıöşüİâ']) },
  { name: 'windows-1251', label: 'Cyrillic', fit: RUSSIAN },
  { name: 'Shift_JIS', label: 'Japanese', fit: doubleByte('Shift_JIS', 0x81, 0x98, 0x40) },
  { name: 'EUC-KR', label: 'Korean', fit: korean() },
  { name: 'GB18030', label: 'Simplified Chinese', fit: doubleByte('GB18030', 0xb0, 0xd7, 0xa1) },
  { name: 'Big5', label: 'Traditional Chinese', fit: doubleByte('Big5', 0xa4, 0xc6, 0x40) },
  { name: 'windows-1253', label: 'Greek', fit: alphabet('αοιετσνηυρπκμλςάέίόήώύ', /ς./) },
  { name: 'windows-1255', label: 'Hebrew', fit: alphabet('יוהלארתבמשנעםדקח', /[ךםןףץ]./) },
  { name: 'windows-1256', label: 'Arabic', fit: alphabet('اليمونرتبةعدسفهكق', /ة./) },
  { name: 'windows-1257', label: 'Baltic', fit: rarely(latin(['ąčęėįšųūž', 'āčēģīķļņšūž'])) },
  { name: 'cp850', label: 'Western European (DOS)', fit: rarely(latin(WESTERN)) },
  { name: 'macintosh', label: 'Western European (Mac)', fit: rarely(latin(WESTERN)) },
  { name: 'cp866', label: 'Cyrillic (DOS)', fit: rarely(RUSSIAN) },
];

const WORD = /[A-Za-z]*\P{ASCII}[A-Za-z\P{ASCII}]*/gu;
/** Signs that tables do have beside letters, and so may part words. */
const USUAL_SIGNS =
  /(?<=[mtn])[²³]|(?<!\p{L})[£¥µ½¼¾§©±Ø](?!\p{Ll}{2})|[€°º×–—‘’“”„«»®™№…\s、。・（）]/gu;
/** What a wrong code page leaves behind: signs in a word, half-width kana, a capital in mid-word. */
const MISREAD = /[^\p{L}\p{M}]|[\uff61-\uff9f]|\p{Ll}(?![A-Z])\p{Lu}/u;
const WORDS_JUDGED = 300;
const WORDS_SHOWN = 3;
/** A page that scores within this of the best is a rival. */
const CLOSE = 0.12;
const WEIGHT_OF_DETECTOR = 0.002;

/** Every code page, the likeliest first. */
export function readingsOf(sample: Buffer): CodePageReading[] {
  const confidence = confidencesIn(sample);
  const ranked = CODE_PAGES.map((page) => {
    const words = [...new Set(iconv.decode(sample, page.name).match(WORD))].slice(0, WORDS_JUDGED);
    const fit = sumOf(words, (word) => fitOf(word, page)) / Math.max(1, words.length);
    return { page, words, score: fit + WEIGHT_OF_DETECTOR * (confidence.get(page.name) ?? 0) };
  }).sort((a, b) => b.score - a.score);

  const texts = ranked.map(({ words }) => words.join());
  return ranked.map(({ page: { name, label }, words, score }, rank) => {
    // The words on which it differs from the likeliest reading are those that tell them apart.
    const rival =
      ranked[rank === 0 ? texts.findIndex((text) => text !== texts[0]) : 0] ?? ranked[0];
    const telling = words.filter((word) => !rival.words.includes(word));
    return {
      name,
      label,
      example: (telling.length > 0 ? telling : words).slice(0, WORDS_SHOWN).join(', '),
      isLikely: score >= ranked[0].score - CLOSE && texts.indexOf(texts[rank]) === rank,
    };
  });
}

/** The detector goes astray on a few accents, so it sees only words that are wholly outside ASCII. */
function confidencesIn(sample: Buffer): Map<string, number> {
  const words = sample.toString('latin1').match(/[\x80-\xff]{4,}/g) ?? [];
  const found = words.length > 0 ? analyse(Buffer.from(words.join(' '), 'latin1')) : [];
  const otherScripts = found.filter(({ name }) => !/^windows-125[0247]$/.test(name));
  return new Map(otherScripts.map(({ name, confidence }) => [name, confidence]));
}

function fitOf(text: string, { fit }: CodePage): number {
  const fits = text.split(USUAL_SIGNS).map((word) => {
    const letters = word.match(/\P{ASCII}/gu);
    if (!letters) return 1;
    return MISREAD.test(word) ? 0 : fit(letters, word);
  });
  return Math.min(...fits);
}

/** A word takes its accents from one language, and has plain letters too. */
function latin(alphabets: readonly string[], rare = ''): CodePage['fit'] {
  return (letters, word) => {
    if (letters.length > 1 && letters.length === word.length) return 0;
    const has = (own: string): boolean =>
      letters.every((letter) => own.includes(letter) || own.includes(letter.toLowerCase()));
    if (alphabets.some(has)) return 1;
    return has(rare) ? 0.9 : 0.3;
  };
}

function alphabet(commonest: string, impossible: RegExp): CodePage['fit'] {
  return (letters, word) => {
    if (/[a-z]/i.test(word) || impossible.test(word.toLowerCase())) return 0;
    const common = letters.filter((letter) => commonest.includes(letter.toLowerCase()));
    return 0.4 + (0.55 * common.length) / letters.length;
  };
}

/** These standards put their everyday characters in one block, from lead byte `first` to `last`. */
function doubleByte(
  name: string,
  first: number,
  last: number,
  leastTrail: number,
): CodePage['fit'] {
  return (letters, word) => {
    // An accent swallows the letter after it, and leaves a lone character in a Latin word.
    if (letters.length === 1 && /[a-z]/i.test(word)) return 0.2;
    const everyday = letters.filter((letter) => {
      const [lead, trail] = iconv.encode(letter, name);
      return lead >= first && lead <= last && trail >= leastTrail;
    });
    return ((/[a-z]/.test(word) ? 0.6 : 1) * everyday.length) / letters.length;
  };
}

/** Chinese makes valid Korean too, but with syllables that Korean seldom uses. */
function korean(): CodePage['fit'] {
  const inBlock = doubleByte('EUC-KR', 0xb0, 0xc8, 0xa1);
  // Tense consonants, most compound vowels, and clusters at the end.
  const rareSounds =
    /[\u1101\u1104\u1108\u110a\u110d\u1164\u1168\u116b\u116c\u116f\u1170\u11a9\u11aa\u11ac\u11ad\u11ae\u11b0-\u11b6\u11b9\u11bb]/u;
  return (letters, word) => {
    const rare = letters.filter((letter) => rareSounds.test(letter.normalize('NFD')));
    return inBlock(letters, word) * (1 - (CLOSE * rare.length) / letters.length);
  };
}

/** Few files are in these pages, so they win only where the usual ones make nonsense. */
function rarely(fit: CodePage['fit']): CodePage['fit'] {
  return (letters, word) => 0.85 * fit(letters, word);
}
