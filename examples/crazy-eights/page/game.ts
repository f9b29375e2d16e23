import type { Card } from 'fairdeck';
import { visibleCards } from 'fairdeck/table';
import { ownHand, playableCards } from '../own-hand.js';
import type { GameView } from '../rules.js';
import { callSuit, suitLabel } from './call-suit.js';
import { cardImage } from './card-image.js';
import type { Seated, Send } from './connection.js';
import { byId, setText } from './elements.js';
import { Hand } from './hand.js';
import { showOpponents } from './opponents.js';
import { newsOf, promptOf } from './status.js';

/** The table. Gives the function that draws it. The server judges each move, and says why not. */
export function setUpGame(send: Send): (seated: Seated) => void {
  let shown: GameView | undefined;
  const stock = byId('stock');
  const again = byId('again');
  const hand = new Hand(byId('hand'), (card) => void play(card));

  async function play(card: Card): Promise<void> {
    if (!shown) return;
    const { revision } = shown;
    const isWild = card.rank === '8' && shown.data.turn === shown.player;
    const suit = isWild ? await callSuit() : undefined;
    if (!isWild || suit) send({ type: 'play', card: card.code, suit, revision });
  }

  stock.addEventListener('click', () => shown && send({ type: 'draw', revision: shown.revision }));
  again.addEventListener('click', () => send({ type: 'deal' }));
  byId('game').addEventListener('keydown', ({ key, ctrlKey, metaKey, altKey }) => {
    if (key.toLowerCase() === 'd' && !ctrlKey && !metaKey && !altKey) stock.click();
  });

  return (seated) => {
    const { view } = seated;
    const { phase, turn, suit } = view.data;
    const playable = playableCards(view);
    const isMyTurn = turn === view.player;
    const hasMoved = view.revision !== shown?.revision;
    const wasOnAgain = document.activeElement === again;
    shown = view;

    showOpponents(seated);
    showPiles(view, isMyTurn && playable.length === 0);
    hand.show(ownHand(view), isMyTurn ? playable : undefined);
    byId('suit').replaceChildren(...(suit ? suitLabel(suit) : []));
    setText('news', newsOf(seated));
    setText('prompt', promptOf(seated));
    byId('game').classList.toggle('my-turn', isMyTurn);
    byId('game').classList.toggle('over', phase === 'over');
    again.hidden = phase !== 'over';

    if (!hasMoved) return;
    // A refusal was about the position before this one.
    setText('notice', '');
    if (phase === 'over') again.focus();
    else if (wasOnAgain || (isMyTurn && view.data.last?.did === 'drew')) hand.focus(playable[0]);
  };
}

function showPiles({ zones }: GameView, mustDraw: boolean): void {
  const { count } = zones.stock;
  const action = count === 0 && zones.discard.count === 1 ? 'Pass' : 'Draw';
  byId('stock-card').replaceChildren(...(count > 0 ? [cardImage()] : []));
  byId('stock').ariaDisabled = String(!mustDraw);
  byId('stock').ariaLabel = `${action}, ${count} left in the stock`;
  setText('stock-label', mustDraw ? action : `${count} left`);

  // A new image slides in, so the same card keeps its old one.
  const [top] = visibleCards(zones.discard);
  const image = byId('discard').querySelector('img');
  if (image && image.alt === top?.name) cardImage(top, image);
  else byId('discard').replaceChildren(cardImage(top));
}
