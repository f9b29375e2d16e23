import type { Seated, Send } from './connection.js';
import { byId, create, setText } from './elements.js';

const NOTES = { empty: 'a bot will play', bot: 'bot', here: 'ready', away: 'away' };

/** The room before the deal. Gives the function that draws it. */
export function setUpLobby(send: Send): (seated: Seated) => void {
  byId('deal').addEventListener('click', () => send({ type: 'deal' }));

  return ({ room, view }) => {
    setText('room-code', room.code);
    byId('invite', HTMLAnchorElement).href = `?room=${room.code}`;
    const rows = room.seats.map(({ player, name, status }) => {
      const row = create('li', status);
      const note = player === view.player ? 'you' : NOTES[status];
      row.append(create('span', 'name', name || 'Empty seat'), create('span', 'note', note));
      return row;
    });
    byId('seats').replaceChildren(...rows);
  };
}
