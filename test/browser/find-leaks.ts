import { Card, Deck } from 'fairdeck';
import { applyUpdate } from 'fairdeck/table';

const PACK = new Deck().toArray();

/** Where every card really was at each revision, read from saves and not through any view. */
export class TrueStates {
  #states = new Map();
  key;

  /** A snapshot holds the last few states, so this catches the bots' moves too. */
  add({ players, cards, key, revision, cursor, states }) {
    this.key = key;
    states.forEach(({ piles, data }, index) => {
      const [stock, ...hands] = piles.map((pile) => pile.map((i) => Card.fromJSON(cards[i])));
      const discard = hands.pop();
      const hand = Object.fromEntries(players.map((player, seat) => [player, hands[seat]]));
      this.#states.set(revision - cursor + index, { stock, hand, discard, data });
    });
  }

  at(revision) {
    if (!this.#states.has(revision)) throw new Error(`No save showed revision ${revision}`);
    return this.#states.get(revision);
  }
}

/** Each card that a packet names and that `player` could not see at that packet's revision. */
export function findLeaks(packets, player, truth) {
  let view;
  return packets.flatMap((packet) => {
    const [event, body] = packet.startsWith('42') ? JSON.parse(packet.slice(2)) : [];
    if (event === 'view') view = body;
    if (event === 'update') view = applyUpdate(view, body);
    let text = packet;
    let visible = [];
    if (event === 'view' || event === 'update') {
      // An update may name a card by its rank alone, so the view that it leads to is read too.
      text += JSON.stringify(view);
      const { hand, discard } = truth.at(body.revision);
      visible = [...hand[player], ...discard.slice(0, 1)];
    }
    const leaks = cardsNamedIn(text).filter((card) => !visible.some((seen) => seen.equals(card)));
    return [...leaks.map(({ name }) => name), ...(text.includes(truth.key) ? ['the key'] : [])];
  });
}

function cardsNamedIn(text) {
  const plain = text.replaceAll('\\', '');
  const words = new Set(plain.split(/[^\w-]+/));
  return PACK.filter((card) => {
    const { suit, rank } = card;
    const json = [JSON.stringify({ suit, rank }), JSON.stringify({ rank, suit })];
    const forms = [...json.map((form) => form.slice(1, -1)), card.name, card.glyph, String(card)];
    return words.has(card.code) || forms.some((form) => plain.includes(form));
  });
}
