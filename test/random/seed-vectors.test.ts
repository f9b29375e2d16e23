// What a seed gives is part of the API. These values never change.
import { bogosort, cut, Deck, formatCards, overhand, riffle, SeededRandom } from 'fairdeck';
import * as toolkit from 'fairdeck/random';
import { expect, it } from 'vitest';
import { range } from '../support/sources.js';

const take = (picker) => range(8).map(() => picker.next());
const shuffled = (strategy) => (random) => new Deck(range(12)).shuffle({ strategy, random });

const CALLS = {
  int: (r) => [r.int(1, 6), r.int(0, 2 ** 32 - 1), r.int(-(2 ** 50), 2 ** 50)],
  bigint: (r) => r.bigint(0n, 10n ** 30n),
  float: (r) => [r.float(), r.float(-5, 5)],
  decimal: (r) => [r.decimal(0, 10, 2), r.decimal(-1, 1, 14)],
  bool: (r) => range(6).map(() => r.bool()),
  bytes: (r) => r.bytes(8),
  dice: (r) => r.dice(20, 5),
  pick: (r) => r.pick(range(1000)),
  sample: (r) => [r.sample(range(52), 7), r.sample(range(500), 3), r.sample(range(5000), 3)],
  shuffle: (r) => r.shuffle(range(11)),
  weighted: (r) => range(8).map((i) => r.weighted({ a: 1, b: i % 2 ? 2 : 0.7, c: 3 })),
  sequence: (r) => [r.sequence('abc', 8), r.sequence(range(300), 3)],
  fork: (r) => r.fork('label').bytes(8),
  'deck.shuffle': (random) => formatCards(new Deck().shuffle({ random }).peek(13)),
  'deck.cut': (random) => new Deck().cut({ random }).peek(),
  'deck.draw': (random) => new Deck().draw(5, { from: 'random', random }),
  'deck.draws': (random) => [...new Deck(range(8)).draws({ from: 'random', random })],
  'deck.drawUntil': (random) => [
    new Deck().drawUntil((card) => card.suit === 'spades', { from: 'random', random }).drawn,
    random.int(0, 999),
  ],
  'deck.put': (random) => new Deck(range(6)).put([7, 8, 9], { at: 'random', random }),
  riffle: shuffled(riffle(2)),
  overhand: shuffled(overhand(10)),
  cut: shuffled(cut()),
  bogosort: (random) => bogosort([3, 1, 4, 2, 5], { random }).attempts,
  randomString: (random) =>
    toolkit.randomString(6, { alphabet: toolkit.alphabets.unambiguous, random }),
  randomHex: (random) => toolkit.randomHex(9, { random }),
  randomDigits: (random) => toolkit.randomDigits(9, { random }),
  randomAlphanumeric: (random) => toolkit.randomAlphanumeric(9, { random }),
  randomUrlSafe: (random) => toolkit.randomUrlSafe(21, { random }),
  randomApiKey: (random) => toolkit.randomApiKey(32, { random }),
  randomUuid: (random) => toolkit.randomUuid({ random }),
  randomPassword: (random) => toolkit.randomPassword(5, { random }),
  NoRepeatPicker: (random) => take(new toolkit.NoRepeatPicker('abc', { random })),
  ShuffleBag: (random) => take(new toolkit.ShuffleBag('abc', { noRepeat: true, random })),
};

it('gives the same results for the seed "fairdeck" in every release', () => {
  const results = Object.entries(CALLS).map(
    ([name, call]) => `${name}: ${String(call(new SeededRandom('fairdeck')))}`,
  );
  expect(results.join('\n')).toMatchInlineSnapshot(`
    "int: 5,727790046,365938594643138
    bigint: 136155859589335671386154070912
    float: 0.037337668108747835,-0.9939959368233051
    decimal: 7.66,0.37173393289694
    bool: true,true,true,false,true,false
    bytes: 128,243,237,195,222,49,97,43
    dice: 16,4,15,20,13
    pick: 765
    sample: 48,18,3,12,30,13,40,359,132,230,2229,2001,2402
    shuffle: 10,3,4,2,7,0,9,5,8,1,6
    weighted: c,b,c,b,c,b,c,a
    sequence: bccccaba,215,299,182
    fork: 215,6,91,60,202,85,238,74
    deck.shuffle: Ts 6h 4d Kd 5c Ah 2s 9s Td As 8d Kc 5d
    deck.cut: 2♠
    deck.draw: 10♠,6♥,4♦,K♦,5♣
    deck.draws: 7,1,5,4,2,0,6,3
    deck.drawUntil: 10♠,462
    deck.put: 7 0 1 8 2 3 4 5 9
    riffle: 4 0 5 6 1 9 10 11 7 8 2 3
    overhand: 5 0 10 11 3 1 6 7 4 9 8 2
    cut: 9 10 11 0 1 2 3 4 5 6 7 8
    bogosort: 22
    randomString: HXXQT9
    randomHex: 8fecd362c
    randomDigits: 997813174
    randomAlphanumeric: 65v1LXKue
    randomUrlSafe: g87w3MYKwf8t0Td_4Kcm4
    randomApiKey: 65v1LXKue6sySc92Kbl2bYsT8du8bOTY
    randomUuid: 80f3edc3-de31-412b-827c-f1b7d14c75ff
    randomPassword: <2tEt
    NoRepeatPicker: c,a,c,b,c,a,b,a
    ShuffleBag: c,a,b,c,a,b,a,c"
  `);
});
