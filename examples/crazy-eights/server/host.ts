import { randomUrlSafe } from 'fairdeck/random';
import type { Change } from 'fairdeck/table';
import { chooseMove } from '../bot.js';
import type { Request, Ticket } from '../protocol.js';
import { Refusal } from '../refusal.js';
import { makeMove, type Move } from '../rules.js';
import { type Client, Connections } from './connections.js';
import type { RoomStore } from './room-store.js';
import { Room } from './room.js';

export interface HostOptions {
  /** Milliseconds before each move of a bot. */
  botDelay: number;
  /** Makes every room's deals repeat. Codes and tokens stay secret. */
  seed?: string | undefined;
}

/** Carries out requests, and the bots' moves. Each is saved before anyone is told of it. */
export class Host {
  readonly #store: RoomStore;
  readonly #options: HostOptions;
  readonly #connections = new Connections();
  readonly #botTimers = new Map<string, NodeJS.Timeout>();

  constructor(store: RoomStore, options: HostOptions) {
    this.#store = store;
    this.#options = options;
    for (const code of store.codes()) this.#wakeBot(code);
  }

  /** Throws a `Refusal` if the request is not allowed. */
  handle(client: Client, request: Request): Ticket | undefined {
    const place = this.#connections.placeOf(client);
    if (request.type === 'create' || request.type === 'join' || request.type === 'resume') {
      if (place) throw new Refusal('You already have a seat.');
      const ticket = request.type === 'resume' ? request : this.#sit(request);
      const room = this.#store.get(ticket.code);
      this.#connections.add(client, room, room.playerWith(ticket.token));
      return request.type === 'resume' ? undefined : ticket;
    }

    if (!place) throw new Refusal('Join a room first.');
    const { code, player } = place;
    const { game } = this.#store.get(code);
    switch (request.type) {
      case 'view':
        client.emit('view', game.viewFor(player));
        break;
      case 'deal':
        this.#act(code, (room) => room.deal());
        this.#connections.sendSeats(this.#store.get(code));
        break;
      case 'leave':
        this.#store.edit(code, (room) => room.leave(player));
        this.drop(client);
        this.#wakeBot(code);
        break;
      default:
        if (request.revision !== game.revision) throw new Refusal('The game has moved on.');
        this.#move(code, player, request);
    }
  }

  /** Forgets a connection. Its seat waits for the token. */
  drop(client: Client): void {
    const place = this.#connections.remove(client);
    const room = place && this.#store.find(place.code);
    if (room) this.#connections.sendSeats(room);
  }

  #sit(request: Extract<Request, { type: 'create' | 'join' }>): Ticket {
    const token = randomUrlSafe(32);
    if (request.type === 'join') {
      this.#store.edit(request.code, (room) => room.sit(request.name, token));
      return { code: request.code, token };
    }
    const room = Room.create(this.#store.unusedCode(), request.size, this.#options.seed);
    room.sit(request.name, token);
    this.#store.save(room);
    return { code: room.code, token };
  }

  #move(code: string, player: string, move: Move): void {
    this.#act(code, ({ game }) => game.act((t) => makeMove(t, player, move)));
  }

  #act(code: string, action: (room: Room) => Change): void {
    this.#connections.sendChange(code, this.#store.edit(code, action));
    this.#wakeBot(code);
  }

  #wakeBot(code: string, delay: number = this.#options.botDelay): void {
    clearTimeout(this.#botTimers.get(code));
    this.#botTimers.delete(code);
    const room = this.#store.find(code);
    const bot = room?.botToMove;
    if (!bot) return;
    const move = (): void => {
      try {
        this.#move(code, bot, chooseMove(room.game.viewFor(bot)));
      } catch (error) {
        console.error(`A bot in room ${code} could not move, and will try again.`, error);
        this.#wakeBot(code, 5000);
      }
    };
    this.#botTimers.set(code, setTimeout(move, delay));
  }
}
