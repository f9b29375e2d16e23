import { existsSync, mkdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import { applyUpdate, Table } from 'fairdeck/table';
import { io } from 'socket.io-client';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { chooseMove } from '../../examples/crazy-eights/bot.js';
import { GameServer } from '../browser/game-server.js';
import { runScript } from '../support/run.js';

const server = new GameServer();
const sockets = [];
beforeAll(() => server.start());
afterEach(() => sockets.splice(0).forEach((socket) => socket.close()));
afterAll(() => server.dispose());

const next = (socket, event) => new Promise((resolve) => socket.once(event, resolve));
const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 2 });
const refusal = (error) => ({ ok: false, error: expect.stringMatching(error) });

function open({ url }, options = {}) {
  const socket = io(url, { forceNew: true, reconnection: false, ...options });
  sockets.push(socket);
  return socket;
}

/** A client that keeps its view as the page does. */
function connect(to = server) {
  const socket = open(to, { transports: ['websocket'] });
  const client = {
    socket,
    heard: [],
    ask: (request) => socket.emitWithAck('request', request),
    move: () => client.ask({ ...chooseMove(client.view), revision: client.view.revision }),
  };
  socket.onAny((...message) => client.heard.push(message));
  socket.on('room', (room) => (client.room = room));
  socket.on('view', (view) => (client.view = view));
  socket.on('update', (update) => (client.view = applyUpdate(client.view, update)));
  return client;
}

async function sit(request, to = server) {
  const client = connect(to);
  const reply = await client.ask(request);
  expect(reply.ok).toBe(true);
  return Object.assign(client, { ticket: reply.ticket });
}

const create = (size, to = server) => sit({ type: 'create', name: 'One', size }, to);

/** Two people, with north to lead. */
async function dealtGame(to = server) {
  const north = await create(2, to);
  const { code } = north.ticket;
  const east = await sit({ type: 'join', name: 'Two', code }, to);
  await north.ask({ type: 'deal' });
  await east.ask({ type: 'view' });
  return { north, east, code };
}

describe('rooms', () => {
  it('take a code in any case and with spaces, until they are full or dealt', async () => {
    const north = await create(2);
    const { code } = north.ticket;
    const join = (code) => connect().ask({ type: 'join', name: 'constructor', code });
    expect(await join(` ${[...code.toLowerCase()].join(' ')} `)).toMatchObject({ ok: true });
    expect(await join(code)).toEqual(refusal(/full/));
    await north.ask({ type: 'deal' });
    expect(await join(code)).toEqual(refusal(/already started/));
    for (const wrong of ['', '__proto__', `./${code}`]) {
      expect(await join(wrong)).toEqual(refusal(/No room/));
    }
  });

  it('let one person play a whole game against bots, and then again', async () => {
    const north = await create(4);
    await north.ask({ type: 'deal' });
    expect(north.room.seats.map(({ status }) => status)).toEqual(['here', 'bot', 'bot', 'bot']);
    while (north.view.data.phase === 'playing') {
      expect(await north.move()).toEqual({ ok: true });
      await until(() => [null, 'north'].includes(north.view.data.turn));
    }
    expect(north.view).toEqual(
      Table.restore(server.saved(north.ticket.code).table).viewFor('north'),
    );
    await north.ask({ type: 'deal' });
    expect(north.view.data).toMatchObject({ phase: 'playing', games: 2, winners: [] });
  });

  it('give a seat that is left to a bot, and close when everyone has left', async () => {
    const { north, east, code } = await dealtGame();
    await north.ask({ type: 'leave' });
    await until(() => east.view.data.turn === 'east');
    expect(await north.ask({ type: 'resume', ...north.ticket })).toEqual(refusal(/not yours/));
    await east.ask({ type: 'leave' });
    expect(existsSync(server.pathOf(code))).toBe(false);
  });
});

describe('a token', () => {
  it('is neither saved nor sent to others, and nothing else gets its seat', async () => {
    const { north, east, code } = await dealtGame();
    const saved = server.saved(code);
    const { tokenHash } = saved.seats[0];
    expect(JSON.stringify([saved, east.heard])).not.toContain(north.ticket.token);
    expect(JSON.stringify(east.heard)).not.toContain(tokenHash);

    const other = await create(2);
    const stranger = connect();
    for (const token of ['', 'guess', tokenHash, other.ticket.token]) {
      expect(await stranger.ask({ type: 'resume', code, token })).toEqual(refusal(/not yours/));
    }
    expect(await stranger.ask({ type: 'view' })).toEqual(refusal(/Join a room/));
    expect(stranger.heard).toEqual([]);
  });

  it('moves its seat to the newest connection', async () => {
    const { north } = await dealtGame();
    const again = await sit({ type: 'resume', ...north.ticket });
    expect(again.view).toEqual(north.view);
    expect(await north.move()).toEqual(refusal(/Join a room/));
    expect(north.heard.at(-1)).toEqual(['replaced']);
    expect(await again.move()).toEqual({ ok: true });
  });
});

describe('a bad message', () => {
  it('gets an error and changes nothing', async () => {
    const { north, east, code } = await dealtGame();
    const before = server.saved(code);
    const { revision } = north.view;
    const legal = { ...chooseMove(north.view), revision };
    const nested = JSON.parse('['.repeat(900) + ']'.repeat(900));
    const requests = [
      ...[null, 7, 'draw', true].map((request) => [request, /one object/]),
      ...[{}, [], { type: 'constructor' }, { type: ['deal'] }].map((bad) => [bad, /not a type/]),
      [Buffer.from('draw'), /not a type/],
      [{ type: 'draw' }, /revision/],
      [{ ...legal, revision: String(revision) }, /revision/],
      [{ ...legal, revision: revision - 1 }, /moved on/],
      [{ type: 'play', revision, card: { toString: 1 } }, /card must be text/],
      [{ type: 'play', revision, card: 'nonsense' }, /do not hold/],
      [{ type: 'play', revision, card: '8s', suit: 'joker' }, /suit must be/],
      [{ type: 'deal' }, /already started/],
      [{ type: 'create', name: 'One', size: 2 }, /already have a seat/],
      ...[1, 5, 2.5, '2'].map((size) => [{ type: 'create', name: 'One', size }, /size must be/]),
      ...[' ', 'x'.repeat(25), 'a\nb', 3].map((name) => [{ type: 'join', name, code }, /name/]),
      [{ type: 'resume', code, token: null }, /token must be text/],
      [{ ...legal, padding: 'x'.repeat(50_000) }, /too large/],
      [{ ...legal, nested }, /too large/],
    ];
    for (const [request, error] of requests) {
      expect(await north.ask(request)).toEqual(refusal(error));
    }
    for (const message of [['request'], ['request', legal, 1], ['error', legal], [42, legal]]) {
      expect(await north.socket.emitWithAck(...message)).toEqual(refusal(/one object/));
    }
    for (const message of [['request'], ['request', legal], ['error']]) {
      north.socket.emit(...message);
      expect(await next(north.socket, 'refused')).toMatch(/callback/);
    }
    expect(await east.ask(legal)).toEqual(refusal(/not your turn/));

    expect(server.saved(code)).toEqual(before);
    expect(await north.ask(legal)).toEqual({ ok: true });
    expect(await north.ask(legal)).toEqual(refusal(/moved on/));
    expect(server.errors).toBe('');
  });

  it.each([
    ['over the transport cap', (socket) => socket.emit('request', 'x'.repeat(200_000))],
    ['not Socket.IO at all', (socket) => socket.io.engine.write('2{"broken')],
  ])('%s closes only its own connection', async (_, send) => {
    const { north, east } = await dealtGame();
    send(east.socket);
    await next(east.socket, 'disconnect');
    await until(() => north.room.seats[1].status === 'away');
    expect(await north.move()).toEqual({ ok: true });
  });
});

describe('the server', () => {
  it.each(['polling', 'websocket'])('refuses other sites over %s', async (transport) => {
    const outcome = (extraHeaders) => {
      const socket = open(server, { transports: [transport], extraHeaders });
      return Promise.race(
        ['connect', 'connect_error'].map((event) => next(socket, event).then(() => event)),
      );
    };
    expect(await outcome({ Origin: server.url })).toBe('connect');
    for (const headers of [
      { Origin: 'http://other.test' },
      { Origin: 'null' },
      { Origin: 'http://other.test', Host: 'other.test' },
      { 'Sec-Fetch-Site': 'cross-site' },
    ]) {
      expect(await outcome(headers)).toBe('connect_error');
    }
  });

  it('serves only the page, on loopback, under a strict policy', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    const policy = (await fetch(server.url)).headers.get('content-security-policy');
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toContain('unsafe');
    expect((await fetch(`${server.url}/main.ts`)).status).toBe(404);
  });

  it('explains a bad option', () => {
    const { status, stderr } = runScript('examples/crazy-eights/main.ts', ['--port', 'x']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('--port must be')]);
  });
});

describe('saves', () => {
  async function ownServer(options?) {
    const own = new GameServer();
    onTestFinished(() => own.dispose());
    return own.start(options);
  }

  it('outlive a kill: games and bots resume, and a damaged one is reported and kept', async () => {
    const own = await ownServer({ botDelay: 3_600_000 });
    const broken = [await create(2, own), await create(2, own), await create(2, own)];
    const solo = await create(2, own);
    await solo.ask({ type: 'deal' });
    while (solo.view.data.turn === 'north') await solo.move();
    const { north, code } = await dealtGame(own);
    await north.move();
    await own.kill();

    writeFileSync(`${own.pathOf(code)}.tmp`, '{"half written');
    const damaged = [
      (text) => text.slice(0, 100),
      (text) => text.replace('"revision":0', '"revision":1'),
      (text) => text.replace('"person"', '"nobody"'),
    ].map((damage, i) => {
      const { ticket } = broken[i];
      const path = own.pathOf(ticket.code);
      const text = damage(readFileSync(path, 'utf8'));
      writeFileSync(path, text);
      return { ticket, path, text };
    });
    await own.start();

    expect((await sit({ type: 'resume', ...north.ticket }, own)).view).toEqual(north.view);
    const back = await sit({ type: 'resume', ...solo.ticket }, own);
    await until(() => back.view.data.turn === 'north');
    for (const { ticket, path, text } of damaged) {
      expect(await connect(own).ask({ type: 'resume', ...ticket })).toEqual(refusal(/damaged/));
      await until(() => own.errors.includes(path));
      expect(readFileSync(path, 'utf8')).toBe(text);
    }
  });

  it('come first: a move that cannot be saved is refused, and has not happened', async () => {
    const own = await ownServer();
    const { north, code } = await dealtGame(own);
    const before = north.view;
    mkdirSync(`${own.pathOf(code)}.tmp`);
    expect(await north.move()).toEqual(refusal(/could not/));
    await north.ask({ type: 'view' });
    expect(north.view).toEqual(before);
    rmdirSync(`${own.pathOf(code)}.tmp`);
    expect(await north.move()).toEqual({ ok: true });
  });
});
