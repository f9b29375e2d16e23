import { type Card, checkCard } from '../cards/card.js';
import { checkOptions, checkType } from '../checks/arguments.js';
import { inkOf } from './colors.js';
import { cornerIndices } from './corner-index.js';
import { blankCard } from './markup.js';
import { picture } from './picture.js';

/** How `cardSvg` draws a card. */
export interface CardSvgOptions {
  /** Gives each suit its own colour: blue diamonds and green clubs. Defaults to `false`. */
  fourColor?: boolean | undefined;
}

/**
 * A card's face as SVG text, labelled with its name. It is 5 wide by 7 high and has no size of its
 * own: set a width in CSS. Throws a `TypeError` for anything but a `Card`.
 */
export function cardSvg(card: Card, options?: CardSvgOptions): string;
/** The form that `cards.map(cardSvg)` uses. */
export function cardSvg(card: Card): string;
export function cardSvg(card: Card, options?: CardSvgOptions | number): string {
  checkCard('card', card);
  // `cards.map(cardSvg)` passes an index here.
  const given = typeof options === 'number' ? undefined : options;
  checkOptions(given, ['fourColor']);
  const { fourColor = false } = given ?? {};
  checkType('fourColor', fourColor, 'boolean');
  const ink = inkOf(card, fourColor);
  return blankCard(card.name, ink, picture(card, ink) + cornerIndices(card, ink));
}
