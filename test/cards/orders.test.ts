import {
  aceHighOrder,
  aceLowOrder,
  bigTwoOrder,
  bridgeOrder,
  customOrder,
  Deck,
  formatCards,
  parseCards,
  suitOrder,
  trumpOrder,
} from 'fairdeck';
import { expect, it } from 'vitest';

it.each([
  ['ace high', aceHighOrder, '2s 9h Tc Jd Nd Qd Ks Ah Fool 2tr 21tr Xb Xr'],
  ['ace low', aceLowOrder, 'Ah 2s Tc Ks Xb'],
  ['suit', suitOrder, formatCards(new Deck())],
  ['bridge', bridgeOrder, '2c Ac 2d Ad Kh Ah 2s As'],
  ['Big Two', bigTwoOrder, '3d 3c 3h 3s 4d Ks Ad As 2d 2s'],
  ['hearts as trumps', trumpOrder('hearts'), 'Ac Ad 2s As 2h Ah Xb'],
  ['skat', customOrder({ ranks: [7, 8, 9, 'Q', 'K', 10, 'A'] }), '7s Qs Ks Ts As 2s Js'],
  [
    'own suits',
    customOrder({ by: 'suit', suits: ['joker', 'spades'], ranks: ['K'] }),
    'Xb Ks As Ad',
  ],
])('%s goes from low to high', (_, compare, sorted) => {
  expect(formatCards(new Deck(parseCards(sorted)).reverse().sort(compare))).toBe(sorted);
});

it('a rank order ties suits', () => expect(aceHighOrder(...parseCards('Ks Kd'))).toBe(0));

it.each([
  [() => customOrder({ ranks: [2, '2'] }), 'repeats "2"'],
  [() => customOrder({ suits: ['stars'] }), '"stars"'],
  [() => customOrder({}), 'ranks, suits or both'],
  [() => aceHighOrder('As', 'Kd'), 'must be a Card'],
])('%s is refused', (call, message) => expect(call).toThrow(message));
