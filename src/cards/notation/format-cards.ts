import { checkChoice } from '../../checks/arguments.js';
import { itemsOf } from '../../random/items.js';
import { type Card, checkCard } from '../card.js';
import { BACK_GLYPH } from './glyphs.js';

export type CardStyle = 'codes' | 'symbols' | 'names' | 'glyphs';

const WRITERS: Record<CardStyle, (card: Card) => string> = {
  codes: (card) => card.code,
  symbols: (card) => card.toString(),
  names: (card) => card.name,
  glyphs: (card) => card.glyph,
};

/** Writes cards so that `parseCards` reads them back. `null` is a hidden card. */
export function formatCards(cards: Iterable<Card | null>, style: CardStyle = 'codes'): string {
  checkChoice('style', style, Object.keys(WRITERS));
  return Array.from(itemsOf<Card | null>('cards', cards), (card) => {
    if (card === null) return style === 'glyphs' ? BACK_GLYPH : '??';
    checkCard('Each card', card);
    return WRITERS[style](card);
  }).join(style === 'names' ? ', ' : ' ');
}
