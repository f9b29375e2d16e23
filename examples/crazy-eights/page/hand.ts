import { type Card, customOrder, RANKS } from 'fairdeck';
import { cardImage } from './card-image.js';
import { create } from './elements.js';

/** Black and red suits alternate. */
const handOrder = customOrder({
  by: 'suit',
  suits: ['clubs', 'diamonds', 'spades', 'hearts'],
  ranks: RANKS,
});

/** The player's cards as a toolbar: one tab stop, with arrow keys inside it. */
export class Hand {
  readonly #element: HTMLElement;
  readonly #onPick: (card: Card) => void;
  /** A card keeps its button for as long as it is held, so that it also keeps the focus. */
  readonly #buttons = new Map<string, HTMLButtonElement>();
  #row: HTMLButtonElement[] = [];
  #current: HTMLButtonElement | undefined;

  constructor(element: HTMLElement, onPick: (card: Card) => void) {
    this.#element = element;
    this.#onPick = onPick;
    element.addEventListener('keydown', (event) => this.#step(event));
  }

  /** Out of turn there is no `playable`, and no card is picked out. */
  show(cards: Card[], playable?: Card[]): void {
    const hadFocus = this.#element.contains(document.activeElement);
    const place = this.#place;
    this.#row = cards.toSorted(handOrder).map((card) => {
      const button = this.#buttons.get(card.code) ?? this.#addButton(card);
      cardImage(card, button.querySelector('img')!);
      button.ariaDisabled = String(!playable?.some((other) => other.equals(card)));
      return button;
    });
    for (const [code, button] of this.#buttons) {
      if (this.#row.includes(button)) continue;
      button.remove();
      this.#buttons.delete(code);
    }
    this.#row.forEach((button, index) => {
      if (!button.isConnected)
        this.#element.insertBefore(button, this.#element.children.item(index));
    });
    if (this.#current?.isConnected) return;
    this.#select(this.#row[place] ?? this.#row.at(-1));
    if (hadFocus) this.focus();
  }

  focus(card?: Card): void {
    (card ? this.#buttons.get(card.code) : this.#current)?.focus();
  }

  get #place(): number {
    return this.#current ? this.#row.indexOf(this.#current) : 0;
  }

  #addButton(card: Card): HTMLButtonElement {
    const button = create('button', '');
    button.tabIndex = -1;
    button.append(cardImage(card));
    button.addEventListener('click', () => this.#onPick(card));
    button.addEventListener('focus', () => this.#select(button));
    this.#buttons.set(card.code, button);
    return button;
  }

  #select(button: HTMLButtonElement | undefined): void {
    this.#current = button;
    for (const other of this.#row) other.tabIndex = other === button ? 0 : -1;
  }

  #step(event: KeyboardEvent): void {
    const place = this.#place;
    const target = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#row.at(target % this.#row.length)?.focus();
  }
}
