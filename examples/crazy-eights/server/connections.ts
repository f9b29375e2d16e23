import type { Change } from 'fairdeck/table';
import type { Socket } from 'socket.io';
import type { ClientEvents, SeatInfo, ServerEvents } from '../protocol.js';
import type { Room } from './room.js';

export type Client = Socket<ClientEvents, ServerEvents>;

export interface Place {
  code: string;
  player: string;
}

/** Which client is in which seat. There is no broadcast: each is sent only its own share. */
export class Connections {
  readonly #places = new Map<Client, Place>();

  placeOf(client: Client): Place | undefined {
    return this.#places.get(client);
  }

  /** The newest connection gets the seat, since a reloaded page's old one may linger. */
  add(client: Client, room: Room, player: string): void {
    for (const [other, place] of this.#inRoom(room.code)) {
      if (place.player !== player) continue;
      this.remove(other);
      other.emit('replaced');
    }
    this.#places.set(client, { code: room.code, player });
    client.emit('view', room.game.viewFor(player));
    this.sendSeats(room);
  }

  remove(client: Client): Place | undefined {
    const place = this.placeOf(client);
    this.#places.delete(client);
    return place;
  }

  sendChange(code: string, change: Change): void {
    for (const [client, { player }] of this.#inRoom(code)) {
      client.emit('update', change.updateFor(player));
    }
  }

  sendSeats({ code, seats }: Room): void {
    const present = this.#inRoom(code);
    const here = new Set(present.map(([, { player }]) => player));
    const shown = seats.map(({ player, name, kind }): SeatInfo => {
      const presence = here.has(player) ? 'here' : 'away';
      return { player, name, status: kind === 'person' ? presence : kind };
    });
    for (const [client] of present) client.emit('room', { code, seats: shown });
  }

  #inRoom(code: string): [Client, Place][] {
    return [...this.#places].filter(([, place]) => place.code === code);
  }
}
