import { createHash } from 'node:crypto';
import { type Change, Table } from 'fairdeck/table';
import { Refusal } from '../refusal.js';
import { type Data, deal, type Game, newGame, type zones } from '../rules.js';

const PLAYERS = ['north', 'east', 'south', 'west'];

export interface Seat {
  player: string;
  kind: 'empty' | 'bot' | 'person';
  name: string;
  /** Only a hash is kept, so a saved game gives nobody a seat. */
  tokenHash: string;
}

/** A game, and who sits where. */
export class Room {
  private constructor(
    readonly code: string,
    readonly seats: Seat[],
    readonly game: Game,
  ) {}

  static create(code: string, size: number, seed?: string): Room {
    const players = PLAYERS.slice(0, size);
    return new Room(code, players.map(emptySeat), newGame(players, seed));
  }

  /** Reads what `serialize` wrote. Throws if it is damaged. */
  static parse(code: string, text: string): Room {
    const { seats, table } = JSON.parse(text) as Record<string, unknown>;
    const game = Table.restore<typeof zones, Data>(table);
    if (!Array.isArray(seats) || !seats.every(isSeat)) throw new Error('Its seats are damaged');
    if (seats.map(({ player }) => player).join() !== game.players.join()) {
      throw new Error('Its seats do not match its table');
    }
    return new Room(code, seats, game);
  }

  serialize(): string {
    return JSON.stringify({ seats: this.seats, table: this.game.snapshot() });
  }

  /** The bot whose turn it is, if any. */
  get botToMove(): string | undefined {
    const { turn } = this.game.data;
    return this.seats.find(({ player, kind }) => player === turn && kind === 'bot')?.player;
  }

  get isAbandoned(): boolean {
    return this.seats.every(({ kind }) => kind !== 'person');
  }

  sit(name: string, token: string): void {
    if (this.game.data.phase !== 'waiting') throw new Refusal('That game has already started.');
    const seat = this.seats.find(({ kind }) => kind === 'empty');
    if (!seat) throw new Refusal('That room is full.');
    this.#put({ player: seat.player, kind: 'person', name, tokenHash: hash(token) });
  }

  playerWith(token: string): string {
    const tokenHash = hash(token);
    const seat = this.seats.find((seat) => seat.tokenHash === tokenHash);
    if (!seat) throw new Refusal('That seat is not yours.');
    return seat.player;
  }

  /** Once cards are dealt, a bot takes over, so that the others can finish. */
  leave(player: string): void {
    this.#put(this.game.data.phase === 'waiting' ? emptySeat(player) : botSeat(player));
  }

  deal(): Change {
    for (const { player, kind } of this.seats) if (kind === 'empty') this.#put(botSeat(player));
    return this.game.act(deal);
  }

  #put(seat: Seat): void {
    this.seats[PLAYERS.indexOf(seat.player)] = seat;
  }
}

function emptySeat(player: string): Seat {
  return { player, kind: 'empty', name: '', tokenHash: '' };
}

function botSeat(player: string): Seat {
  return { player, kind: 'bot', name: `Bot ${PLAYERS.indexOf(player) + 1}`, tokenHash: '' };
}

function hash(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

function isSeat(value: unknown): value is Seat {
  const { player, kind, name, tokenHash }: Record<string, unknown> = { ...(value as object) };
  const isKind = kind === 'empty' || kind === 'bot' || kind === 'person';
  return isKind && [player, name, tokenHash].every((field) => typeof field === 'string');
}
