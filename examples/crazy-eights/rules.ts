import { type Card, Deck, type StandardSuit, type Suit } from 'fairdeck';
import { type Action, Table, type View } from 'fairdeck/table';
import { Refusal } from './refusal.js';

export const zones = {
  stock: { visible: 'none' },
  hand: { visible: 'owner', perPlayer: true },
  discard: { visible: 'top' },
} as const;

/** Everyone sees all of this, so it never names a card. */
export interface Data {
  phase: 'waiting' | 'playing' | 'over';
  /** How many games have been dealt. */
  games: number;
  turn: string | null;
  /** The suit to follow: the top discard's, or the one called with an eight. */
  suit: Suit | null;
  last: { player: string; did: 'played' | 'drew' | 'passed'; drawn: number } | null;
  /** Passes since a card was last played. */
  passes: number;
  winners: string[];
}

export type Game = Table<typeof zones, Data>;
export type GameView = View<typeof zones, Data>;
export type Move = { type: 'play'; card: string; suit?: StandardSuit } | { type: 'draw' };
type GameAction = Action<typeof zones, Data>;

export function newGame(players: string[], seed?: string): Game {
  return new Table({ players, cards: new Deck(), zones, data: blankData(0), seed });
}

export function canPlay(card: Card, top: Card, suit: Suit | null): boolean {
  return card.rank === '8' || card.rank === top.rank || card.suit === suit;
}

/** Gathers the cards and starts a game. The lead moves one seat on each time. */
export function deal(t: GameAction): void {
  if (t.data.phase === 'playing') throw new Refusal('The game has already started.');
  t.gather('stock');
  t.shuffle('stock');
  t.deal('stock', 'hand', t.players.length === 2 ? 7 : 5);
  const discard = t.zone('discard');
  do t.deal('stock', 'discard', 1);
  while (discard.get(0).rank === '8');
  t.data = {
    ...blankData(t.data.games + 1),
    phase: 'playing',
    turn: t.players[t.data.games % t.players.length]!,
    suit: discard.get(0).suit,
  };
}

/** An action that throws changes nothing, so each rule is just a `throw`. */
export function makeMove(t: GameAction, player: string, move: Move): void {
  if (t.data.phase !== 'playing') throw new Refusal('No game is being played.');
  if (t.data.turn !== player) throw new Refusal('It is not your turn.');
  if (move.type === 'play') play(t, player, move.card, move.suit);
  else draw(t, player);
}

function play(t: GameAction, player: string, code: string, called?: StandardSuit): void {
  const hand = t.zone('hand', player);
  const card = hand.toArray().find((held) => held.code === code);
  if (!card) throw new Refusal('You do not hold that card.');
  if (!fits(t, card)) throw new Refusal('Match the suit or the rank, or play an eight.');
  if (card.rank === '8' && !called) throw new Refusal('Call a suit with an eight.');
  if (card.rank !== '8' && called) throw new Refusal('Only an eight calls a suit.');
  t.move(card, ['hand', player], 'discard');
  t.data.suit = called ?? card.suit;
  t.data.last = { player, did: 'played', drawn: 0 };
  t.data.passes = 0;
  if (hand.isEmpty) finish(t);
  else nextTurn(t, player);
}

/** Draws until a card can be played, and passes if the cards run out first. */
function draw(t: GameAction, player: string): void {
  const hand = t.zone('hand', player);
  const stock = t.zone('stock');
  const isStuck = (): boolean => !hand.includes((card) => fits(t, card));
  if (!isStuck()) throw new Refusal('You hold a card that you can play.');
  let drawn = 0;
  for (; isStuck(); drawn++) {
    if (stock.isEmpty) t.refill('stock', 'discard');
    if (stock.isEmpty) break;
    hand.put(stock.draw());
  }
  t.data.last = { player, did: isStuck() ? 'passed' : 'drew', drawn };
  if (!isStuck()) return;
  // With a full pack someone now holds an eight. With other cards, the game can be blocked.
  if (++t.data.passes === t.players.length) finish(t);
  else nextTurn(t, player);
}

function fits(t: GameAction, card: Card): boolean {
  return canPlay(card, t.zone('discard').get(0), t.data.suit);
}

function nextTurn(t: GameAction, player: string): void {
  t.data.turn = t.players[(t.players.indexOf(player) + 1) % t.players.length]!;
}

/** The fewest cards win: none, unless the game is blocked. */
function finish(t: GameAction): void {
  const held = (player: string): number => t.zone('hand', player).length;
  const fewest = Math.min(...t.players.map(held));
  t.data.winners = t.players.filter((player) => held(player) === fewest);
  t.data.phase = 'over';
  t.data.turn = null;
}

function blankData(games: number): Data {
  return { phase: 'waiting', games, turn: null, suit: null, last: null, passes: 0, winners: [] };
}
