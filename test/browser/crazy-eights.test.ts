import { writeFileSync } from 'node:fs';
import { Card } from 'fairdeck';
import { Table } from 'fairdeck/table';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { chooseMove } from '../../examples/crazy-eights/bot.js';
import { launchBrowser } from '../support/browser.js';
import { findLeaks, TrueStates } from './find-leaks.js';
import { GameServer } from './game-server.js';
import { recordTraffic } from './traffic.js';

/** In this game both pages draw and play an eight, and the stock is refilled. */
const SEED = 'game 74';
const MARKUP_NAME = '<img src=x onerror=f()>';
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true };

let browser, server, pageErrors;
beforeAll(async () => (browser = await launchBrowser()), 60_000);
afterAll(() => browser?.close());
beforeEach(async () => {
  pageErrors = [];
  server = new GameServer();
  await server.start({ seed: SEED });
}, 60_000);
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  await server.dispose();
  expect(pageErrors).toEqual([]);
  expect(server.errors).toBe('');
});

async function newPage(options = {}) {
  const page = await (await browser.newContext({ reducedMotion: 'reduce', ...options })).newPage();
  page.on('pageerror', (error) => pageErrors.push(error.message));
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) pageErrors.push(message.text());
  });
  return page;
}

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 10 });
const namesIn = (page, id) =>
  page.locator(`#${id} img`).evaluateAll((images) => images.map(({ alt }) => alt).sort());
const focusedCard = (page) =>
  page.evaluate(() => document.querySelector('#hand :focus img')?.alt ?? null);

async function expectShown(page, player, { hand, discard, data }) {
  await eventually(async () => ({
    hand: await namesIn(page, 'hand'),
    top: await namesIn(page, 'discard'),
    myTurn: (await page.textContent('#prompt')).startsWith('Your turn'),
  })).toEqual({
    hand: hand[player].map(({ name }) => name).sort(),
    top: [discard[0].name],
    myTurn: data.turn === player,
  });
}

async function moveByKeyboard(page, { type, card, suit }) {
  // Nothing here sets the focus: it must have outlived every redraw.
  expect(await focusedCard(page)).not.toBeNull();
  if (type === 'draw') return page.keyboard.press('d');
  for (let presses = 0; (await focusedCard(page)) !== Card.parse(card).name; presses++) {
    expect(presses).toBeLessThan(52);
    await page.keyboard.press('ArrowRight');
  }
  await page.keyboard.press('Enter');
  if (!suit) return;
  await page.waitForSelector('dialog :focus');
  for (let tabs = 0; (await page.getAttribute('dialog :focus', 'value')) !== suit; tabs++) {
    expect(tabs).toBeLessThan(3);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
}

async function moveByTouch(page, { type, card, suit }) {
  if (type === 'draw') return page.tap('#stock');
  await page.getByRole('button', { name: Card.parse(card).name }).tap();
  if (suit) await page.getByRole('dialog').getByRole('button', { name: suit }).tap();
}

async function startAlone(page) {
  await page.goto(server.url);
  await page.fill('#name', 'W'.repeat(24));
  await page.click('text=New room');
  await page.click('#deal');
  await page.waitForSelector('.my-turn');
  return page.textContent('#bar-code');
}

it('two pages play a whole game, and neither receives a hidden card', async () => {
  const pages = { north: await newPage(), east: await newPage(PHONE) };
  const { north, east } = pages;
  // East stays on HTTP polling, as behind a proxy that lets no websocket through.
  await east.routeWebSocket(/socket\.io/, (socket) => socket.close());
  const traffic = { north: await recordTraffic(north), east: await recordTraffic(east) };

  await north.goto(server.url);
  await north.waitForSelector('#name:focus');
  await north.keyboard.type(MARKUP_NAME);
  for (const key of ['Tab', 'ArrowUp', 'Tab', 'Enter']) await north.keyboard.press(key);
  await north.waitForSelector('#deal:focus');
  const code = await north.textContent('#room-code');

  await east.goto(server.url);
  await east.fill('#name', 'Phone');
  await east.fill('#code', ` ${code.toLowerCase()}`);
  await east.tap('#join button');
  await eventually(() => east.locator('#seats .name').allTextContents()).toEqual([
    MARKUP_NAME,
    'Phone',
    'Empty seat',
  ]);

  const truth = new TrueStates();
  let game;
  /** Waits for a move to be saved, for the bot to finish, and for both pages to show it. */
  async function settle(revision) {
    await eventually(() => {
      const { table } = server.saved(code);
      truth.add(table);
      game = Table.restore(table);
      return game.revision >= revision && game.data.turn !== 'south';
    }).toBe(true);
    for (const player of ['north', 'east']) {
      await expectShown(pages[player], player, truth.at(game.revision));
    }
  }
  await north.keyboard.press('Enter');
  await settle(1);
  expect(await east.locator('#opponents .name').allTextContents()).toEqual(['Bot 3', MARKUP_NAME]);
  expect(await east.getByRole('status').textContent()).toContain(MARKUP_NAME);

  const seen = new Set();
  for (let moves = 0; game.data.phase === 'playing'; moves++) {
    if (moves === 3) {
      await Promise.all([north.reload(), east.reload()]);
      await settle(game.revision);
      seen.add('reload');
    }
    if (moves === 6) {
      await server.kill();
      const notices = () => Promise.all([north, east].map((page) => page.textContent('#notice')));
      await eventually(notices).toEqual(['Reconnecting…', 'Reconnecting…']);
      await server.start({ seed: 'not used by a room that exists' });
      await eventually(notices).toEqual(['', '']);
      seen.add('restart');
    }
    const { turn } = game.data;
    const move = chooseMove(game.viewFor(turn));
    await (turn === 'north' ? moveByKeyboard : moveByTouch)(pages[turn], move);
    seen.add(`${turn} ${move.suit ? 'eight' : move.type}`);
    await settle(game.revision + 1);
  }
  const kinds = ['draw', 'eight', 'play'].flatMap((kind) => [`north ${kind}`, `east ${kind}`]);
  expect(seen).toEqual(new Set([...kinds, 'reload', 'restart']));
  for (const [player, page] of Object.entries(pages)) {
    const prompt = await page.textContent('#prompt');
    expect(prompt).toMatch(/ won!$/);
    expect(prompt === 'You won!').toBe(game.data.winners.includes(player));
  }

  await north.keyboard.press('Enter');
  await settle(game.revision + 1);
  expect(game.data).toMatchObject({ phase: 'playing', games: 2 });
  expect(await focusedCard(north)).not.toBeNull();

  expect(traffic.north.transports).toContain('websocket');
  expect(traffic.east.transports).toEqual(new Set(['polling']));
  for (const [player, { packets, otherPaths }] of Object.entries(traffic)) {
    expect(packets.filter((packet) => packet.startsWith('42["update"'))).toHaveLength(
      game.revision,
    );
    expect(otherPaths).toEqual(new Set(['/', '/main.js', '/style.css']));
    expect(findLeaks(packets, player, truth)).toEqual([]);
  }

  // The same check catches a server that leaks.
  const { packets } = traffic.north;
  const [hidden] = truth.at(game.revision).stock;
  const edits = ['suit', 'rank'].map((field) => ({
    path: ['zones', 'discard', 'top', field],
    value: hidden[field],
  }));
  const emitted = (...message) => `42${JSON.stringify(message)}`;
  for (const leak of [
    [emitted('room', server.saved(code))],
    [emitted('refused', `Not the ${hidden.name}`)],
    [`431[{"ok":true,"next":"${hidden.code}"}]`],
    [
      emitted('view', {
        ...game.viewFor('north'),
        revision: game.revision - 1,
        zones: { discard: { top: {} } },
      }),
      emitted('update', { revision: game.revision, player: 'north', edits }),
    ],
  ]) {
    expect(findLeaks([...packets, ...leak], 'north', truth)).toContain(hidden.name);
  }
  expect(findLeaks(traffic.east.packets, 'north', truth)).not.toEqual([]);
}, 180_000);

it('a second tab has no seat, even with a made-up ticket', async () => {
  const page = await newPage();
  const code = await startAlone(page);
  const tab = await page.context().newPage();
  await tab.goto(server.url);
  await tab.waitForSelector('#welcome');
  const ticket = JSON.stringify({ code, token: 'guess' });
  await tab.evaluate((ticket) => sessionStorage.setItem('crazy-eights-ticket', ticket), ticket);
  await tab.reload();
  await eventually(() => tab.textContent('#notice')).toBe('That seat is not yours.');
  expect(await namesIn(tab, 'hand')).toEqual([]);
  expect(await page.isVisible('#game')).toBe(true);
});

it('a page that misses an update fetches a new view', async () => {
  const page = await newPage();
  await page.addInitScript(() => delete window.WebSocket);
  let dropped = 0;
  await page.route('**/socket.io/**', async (route) => {
    try {
      const response = await route.fetch({ timeout: 0 });
      // Engine.IO's packet 6 does nothing.
      // eslint-disable-next-line no-control-regex
      const body = (await response.text()).replace(/42\["update",\{"revision":2,[^\x1e]*/, () => {
        dropped++;
        return '6';
      });
      await route.fulfill({ response, body });
    } catch {
      // The page has gone.
    }
  });
  const code = await startAlone(page);
  const game = () => Table.restore(server.saved(code).table);
  await moveByKeyboard(page, chooseMove(game().viewFor('north')));
  await eventually(() => game().revision > 2 && game().data.turn).toBe('north');
  const truth = new TrueStates();
  truth.add(server.saved(code).table);
  await expectShown(page, 'north', truth.at(game().revision));
  expect(dropped).toBe(1);
});

it('every card of a 35-card hand can be touched at 360 px', async () => {
  const page = await newPage(PHONE);
  const code = await startAlone(page);
  await server.kill();
  const saved = server.saved(code);
  const game = Table.restore(saved.table);
  game.act((t) => t.deal('stock', ['hand', 'north'], 30));
  writeFileSync(server.pathOf(code), JSON.stringify({ ...saved, table: game.snapshot() }));
  await server.start();
  await eventually(() => page.locator('#hand button').count()).toBe(35);

  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const covered = await page.locator('#hand button').evaluateAll((buttons) =>
    buttons.filter((button) => {
      button.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = button.getBoundingClientRect();
      return !button.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    }),
  );
  expect(covered).toEqual([]);
});
