import { applyUpdate, UpdateError } from 'fairdeck/table';
import { io, type Socket } from 'socket.io-client';
import type { ClientEvents, Request, RoomInfo, ServerEvents, Ticket } from '../protocol.js';
import type { GameView } from '../rules.js';

export interface Seated {
  room: RoomInfo;
  view: GameView;
}

export type Send = (request: Request) => void;

export interface Listener {
  /** With nothing, this tab has no seat. */
  show: (seated?: Seated) => void;
  /** An empty notice clears the last one. */
  notify: (notice: string) => void;
}

// In `sessionStorage`, the ticket outlives a reload, and each tab is a player of its own.
const TICKET = 'crazy-eights-ticket';

/** Keeps this player's view in step with the server, through reloads and restarts. */
export function connect({ show, notify }: Listener): Send {
  const socket: Socket<ServerEvents, ClientEvents> = io({ reconnectionDelayMax: 2000 });
  let room: RoomInfo | undefined;
  let view: GameView | undefined;

  const refresh = (): void => {
    if (room && view) show({ room, view });
  };
  const standUp = (): void => {
    room = view = undefined;
    show();
  };
  const forgetSeat = (): void => {
    sessionStorage.removeItem(TICKET);
    standUp();
  };
  const send: Send = (request) => {
    // Socket.IO would queue it, and send it before the seat is resumed.
    if (!socket.connected) return;
    socket.emit('request', request, (reply) => {
      notify(reply.ok ? '' : reply.error);
      if (reply.ok && reply.ticket) sessionStorage.setItem(TICKET, JSON.stringify(reply.ticket));
      if (reply.ok && request.type === 'leave') forgetSeat();
      // The ticket is kept, in case the room's save is repaired.
      if (!reply.ok && request.type === 'resume') standUp();
    });
  };

  socket.on('connect', () => {
    notify('');
    const ticket = sessionStorage.getItem(TICKET);
    if (ticket) send({ type: 'resume', ...(JSON.parse(ticket) as Ticket) });
    else standUp();
  });
  socket.on('disconnect', () => notify('Reconnecting…'));
  socket.on('connect_error', () => notify('Reconnecting…'));
  socket.on('refused', notify);
  socket.on('replaced', () => {
    forgetSeat();
    notify('Your seat is now open in another tab.');
  });
  socket.on('room', (next) => {
    room = next;
    refresh();
  });
  socket.on('view', (next) => {
    view = next;
    refresh();
  });
  socket.on('update', (update) => {
    try {
      view &&= applyUpdate(view, update);
    } catch (error) {
      if (!(error instanceof UpdateError)) throw error;
      send({ type: 'view' });
    }
    refresh();
  });
  return send;
}
