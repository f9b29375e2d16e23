import type { Update } from 'fairdeck/table';
import type { GameView, Move } from './rules.js';

/** Whoever holds this gets the seat. It is sent once, to the player who sat down. */
export interface Ticket {
  code: string;
  token: string;
}

export type Request =
  | { type: 'create'; name: string; size: number }
  | { type: 'join'; name: string; code: string }
  | ({ type: 'resume' } & Ticket)
  | { type: 'deal' | 'view' | 'leave' }
  // The revision that the player saw, so that a late or repeated move is refused.
  | (Move & { revision: number });

export type Reply = { ok: true; ticket?: Ticket } | { ok: false; error: string };

export interface SeatInfo {
  /** The seat's name at the table: `north`, `east` and so on. */
  player: string;
  name: string;
  status: 'empty' | 'bot' | 'here' | 'away';
}

export interface RoomInfo {
  code: string;
  seats: SeatInfo[];
}

export interface ClientEvents {
  request: (request: Request, reply: (reply: Reply) => void) => void;
}

export interface ServerEvents {
  room: (room: RoomInfo) => void;
  view: (view: GameView) => void;
  update: (update: Update) => void;
  /** The error for a message that came without a callback. */
  refused: (error: string) => void;
  /** Another connection showed this seat's token. */
  replaced: () => void;
}
