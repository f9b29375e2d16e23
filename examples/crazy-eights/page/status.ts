import { visibleCards } from 'fairdeck/table';
import { playableCards } from '../own-hand.js';
import type { Seated } from './connection.js';

/** What has just happened. */
export function newsOf(seated: Seated): string {
  const { data, zones } = seated.view;
  const [top] = visibleCards(zones.discard);
  if (!top) return '';
  if (!data.last) return `The first card is the ${top.name}.`;
  const { player, did, drawn } = data.last;
  const who = nameOf(seated, player);
  if (did === 'drew') return `${who} drew ${countCards(drawn)}.`;
  if (did === 'played') {
    return `${who} played the ${top.name}${top.rank === '8' ? ` and called ${data.suit}` : ''}.`;
  }
  if (data.phase === 'over') return 'Nobody can play, so the fewest cards win.';
  return drawn > 0 ? `${who} drew the last ${countCards(drawn)} and passed.` : `${who} passed.`;
}

/** What happens next. */
export function promptOf(seated: Seated): string {
  const { view } = seated;
  const { turn, winners, suit } = view.data;
  if (turn === null) return `${winners.map((player) => nameOf(seated, player)).join(' and ')} won!`;
  if (turn !== view.player) return `Waiting for ${nameOf(seated, turn)}…`;
  if (playableCards(view).length === 0) return 'Your turn: nothing fits, so draw.';
  const rank = view.zones.discard.top?.rank;
  return `Your turn: ${suit}${rank === '8' ? '' : `, ${rank}`} or 8.`;
}

export function countCards(count: number): string {
  return count === 1 ? '1 card' : `${count} cards`;
}

function nameOf({ room, view }: Seated, player: string): string {
  if (player === view.player) return 'You';
  return room.seats.find((seat) => seat.player === player)?.name || 'A bot';
}
