import { checkText } from '../../checks/arguments.js';
import { describe } from '../../checks/describe.js';
import { ParseError } from '../../errors.js';
import { type CardJSON, findRank, findSuit } from '../face.js';
import { faceOfGlyph } from './glyphs.js';

/** What comes between pasted cards: spaces, punctuation, brackets, quotes and invisible marks. */
const SEPARATOR =
  '\uFE0E-\uFE0F\\s,;:|/\\\\&_\\-()[\\]{}<>"\'`*\u0085«»·\u200B-\u201F•\u202A-\u202E\u2060-\u2069−、「-】';

/** What comes between the words of one name. */
const GAP = '[\\s_-]';
const SYMBOL = '[♠-♧]';
const WORD_END = '(?![a-z\\d])';

/**
 * The forms of one card, tried in order. None nests a repeat in a repeat, and a piece that fits no
 * form ends the scan, so time is linear in the text.
 */
const FORMS: [pattern: string, read: (match: string[]) => CardJSON | null | undefined][] = [
  // As, 10♥, 0H, Kcu, 21tr. Not the start of a name, nor a mix with suit-first cards (AsH3).
  [
    `(?!ace|thr|the)(\\d\\d?|[atjnqk])(co|cu|sw|ba|tr|[cdhs](?![cdhs])|\\s*${SYMBOL})`,
    ([, rank, suit]) => faceOf(suit!, rank === '0' && !/tr/i.test(suit!) ? '10' : rank!),
  ],
  // H3, C10, ♠ A
  [
    `([cdhs]|${SYMBOL}[\uFE0E-\uFE0F\\s]*)(10|[2-9atjnqk])(?![\\datjnqk])`,
    ([, suit, rank]) => faceOf(suit!, rank!),
  ],
  // Ace of Spades, 10 hearts, king_of_cups
  [
    `([a-z]{1,6}|\\d\\d?)${GAP}+(?:of${GAP}+)?([a-z]{3,8})${WORD_END}`,
    ([, rank, suit]) => faceOf(suit!, rank!),
  ],
  // Joker, Xr, X1. One with no colour is the black one, as is a deck's only joker.
  [`joker${WORD_END}|xb|x1${WORD_END}`, () => faceOf('joker', 'black')],
  [`xr|x2${WORD_END}`, () => faceOf('joker', 'red')],
  [`(?:the${GAP}+)?fool`, () => faceOf('trumps', 'fool')],
  [`\\?\\?|x${WORD_END}|\u{1F0A0}`, () => null],
  ['\uD83C[\uDCA1-\uDCF5]', ([glyph]) => faceOfGlyph(glyph!)],
];

let compiled: { forms: RegExp[]; filler: RegExp; piece: RegExp } | undefined;

/** Reads the cards in `text` in order. A hidden card is `null` if allowed, and an error if not. */
export function scanCards(
  text: string,
  allowHidden: boolean,
  visit: (face: CardJSON | null, position: number) => void,
): void {
  checkText(text);
  const { forms, filler, piece } = (compiled ??= {
    forms: FORMS.map(([pattern]) => new RegExp(pattern, 'iy')),
    // One full stop may part cards, but 2h..5h is a range, which is not read.
    filler: new RegExp(`[${SEPARATOR}]*(?:(?:and${WORD_END}|\\.)[${SEPARATOR}]*)?`, 'iy'),
    piece: new RegExp(`.[^${SEPARATOR}]{0,39}(?:${GAP}of${GAP}[^${SEPARATOR}]{1,20})?`, 'isy'),
  });
  const plain = toHalfWidth(text);
  const matchAt = (pattern: RegExp, position: number): RegExpExecArray | null => {
    pattern.lastIndex = position;
    return pattern.exec(plain);
  };
  const quote = (position: number, match: string[]): string =>
    text.slice(position, position + match[0]!.length);

  for (let position = 0; ;) {
    position += matchAt(filler, position)![0].length;
    if (position === text.length) return;
    let face: CardJSON | null | undefined;
    let match: string[] | null = null;
    for (let i = 0; face === undefined && i < forms.length; i++) {
      match = matchAt(forms[i]!, position);
      if (match) face = FORMS[i]![1](match);
    }
    if (face === undefined) {
      const reason = 'is not a card; expected a form like As, 10♥ or Ace of Spades';
      throw errorAt('INVALID_CARD', quote(position, matchAt(piece, position)!), position, reason);
    }
    if (!face && !allowHidden) {
      const reason = 'is a hidden card; pass { allowHidden: true } to read it as null';
      throw errorAt('HIDDEN_CARD', quote(position, match!), position, reason);
    }
    visit(face, position);
    position += match![0]!.length;
  }
}

/** Reads text that must hold exactly one card. */
export function scanCard(text: string, allowHidden: boolean): CardJSON | null {
  let found: CardJSON | null | undefined;
  scanCards(text, allowHidden, (face, position) => {
    if (found !== undefined) {
      throw errorAt('INVALID_CARD', text.slice(position), position, 'follows a card; expected one');
    }
    found = face;
  });
  if (found === undefined) throw errorAt('INVALID_CARD', text, 0, 'holds no card');
  return found;
}

export function errorAt(
  code: ParseError['code'],
  text: string,
  position: number,
  reason: string,
): ParseError {
  const message = `${describe(text)} at position ${position} ${reason}`;
  return new ParseError(code, message, { text, position });
}

/** East Asian keyboards type ＡＳ for AS. Unlike NFKC, this keeps every position. */
export function toHalfWidth(text: string): string {
  return text.replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

function faceOf(suitSpelling: string, rankSpelling: string): CardJSON | undefined {
  const suit = findSuit(suitSpelling);
  const rank = suit && findRank(rankSpelling, suit);
  return rank && { suit, rank };
}
