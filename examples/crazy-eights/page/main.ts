import { connect, type Seated } from './connection.js';
import { byId, setText } from './elements.js';
import { setUpGame } from './game.js';
import { setUpLobby } from './lobby.js';
import { setUpWelcome } from './welcome.js';

/** Each screen, and what takes the focus when it opens. */
const SCREENS = { welcome: '#name', lobby: '#deal', game: '#hand [tabindex="0"]' };

let latest: Seated | undefined;

const send = connect({ show, notify: (notice) => setText('notice', notice) });
const showLobby = setUpLobby(send);
const showGame = setUpGame(send);
setUpWelcome(send);

byId('four-color').addEventListener('change', () => show(latest));
byId('leave').addEventListener('click', () => {
  const isPlaying = latest?.view.data.phase === 'playing';
  if (!isPlaying || confirm('Give up your seat for good?')) send({ type: 'leave' });
});

function show(seated?: Seated): void {
  latest = seated;
  const screen = !seated ? 'welcome' : seated.view.data.phase === 'waiting' ? 'lobby' : 'game';
  const isOpening = byId(screen).hidden;
  for (const id of Object.keys(SCREENS)) byId(id).hidden = id !== screen;
  byId('bar').hidden = !seated;
  if (seated) {
    setText('bar-code', seated.room.code);
    (screen === 'lobby' ? showLobby : showGame)(seated);
  }
  if (isOpening) document.querySelector<HTMLElement>(SCREENS[screen])?.focus();
}
