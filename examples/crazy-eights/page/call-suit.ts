import { type StandardSuit, type Suit, SUITS } from 'fairdeck';
import { byId, create } from './elements.js';

const SYMBOLS: Partial<Record<Suit, string>> = {
  clubs: '♣',
  diamonds: '♦',
  hearts: '♥',
  spades: '♠',
};

/** A suit's symbol and name. */
export function suitLabel(suit: Suit): HTMLElement[] {
  // The selector asks for the plain symbol, where a phone would draw an emoji.
  const symbol = create('span', `symbol ${suit}`, `${SYMBOLS[suit]}\uFE0E`);
  symbol.ariaHidden = 'true';
  return [symbol, create('span', 'suit-name', suit)];
}

/** Asks which suit an eight calls. Gives `undefined` if the player backs out. */
export function callSuit(): Promise<StandardSuit | undefined> {
  const dialog = byId('call', HTMLDialogElement);
  const buttons = SUITS.map((suit) => {
    const button = create('button', '');
    button.value = suit;
    button.append(...suitLabel(suit));
    return button;
  });
  byId('suits').replaceChildren(...buttons);
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(SUITS.find((suit) => suit === dialog.returnValue));
  });
}
