import {
  checkArray,
  checkChoice,
  checkInteger,
  checkOptions,
  checkType,
  outOfRange,
  wrongType,
} from '../checks/arguments.js';
import { describe } from '../checks/describe.js';
import { isRecord } from '../checks/kinds.js';

export interface ZoneRule {
  /** Who sees the cards. `'top'` shows everyone the top card. `'owner'` needs `perPlayer`. */
  readonly visible: 'none' | 'owner' | 'all' | 'top';
  /** Each player has a zone of this name. */
  readonly perPlayer?: boolean;
}

/** A table's zones by name. */
export type ZoneRules = Readonly<Record<string, ZoneRule>>;

export type PlayerZoneName<Z extends ZoneRules> = {
  [Name in keyof Z & string]: 'perPlayer' extends keyof Z[Name]
    ? true extends Z[Name]['perPlayer']
      ? Name
      : never
    : never;
}[keyof Z & string];

export type SharedZoneName<Z extends ZoneRules> = {
  [Name in keyof Z & string]: Z[Name] extends { perPlayer: true } ? never : Name;
}[keyof Z & string];

/** One pile of cards: a shared zone's name, or `[name, player]`. */
export type ZoneRef<Z extends ZoneRules> = SharedZoneName<Z> | readonly [PlayerZoneName<Z>, string];

/** A shared zone, or one player's part of a per-player zone. */
export interface Slot {
  readonly name: string;
  readonly visible: ZoneRule['visible'];
  readonly owner: string | undefined;
}

const MAX_SLOTS = 10_000;

/** A table's players and zones. Names are kept in arrays, so `constructor` is an ordinary one. */
export class Layout {
  readonly players: readonly string[];
  readonly slots: readonly Slot[];

  constructor(players: readonly string[], zones: ZoneRules) {
    checkArray('players', players);
    checkInteger('The number of players', players.length, 1, MAX_SLOTS);
    checkNames(players);
    this.players = Object.freeze([...players]);
    if (!isRecord(zones)) throw wrongType('zones', 'an object of zones by name', zones);
    const rules = Object.entries(zones);
    const count = rules.reduce((sum, [, rule]) => sum + (rule?.perPlayer ? players.length : 1), 0);
    checkInteger('The number of zones', count, 1, MAX_SLOTS);
    this.slots = rules.flatMap(([name, rule]) => slotsOf(name, rule, this.players));
    if (this.slots[0]!.owner !== undefined) {
      throw new RangeError('The first zone takes the cards, so it cannot be perPlayer');
    }
  }

  checkPlayer(player: unknown): void {
    checkChoice('player', player, this.players);
  }

  isPerPlayer(name: string): boolean {
    return this.slots[this.firstSlot(name)]!.owner !== undefined;
  }

  slotOf(name: string, player: string | undefined): number {
    const first = this.firstSlot(name);
    if (this.slots[first]!.owner === undefined) {
      if (player === undefined) return first;
      throw new TypeError(`Zone ${describe(name)} is shared, so it takes no player`);
    }
    if (player === undefined) {
      const zone = describe(name);
      throw new TypeError(`Zone ${zone} is per player, so name the pile as [${zone}, player]`);
    }
    this.checkPlayer(player);
    return first + this.players.indexOf(player);
  }

  /** The rules again, in order, without their players. */
  rules(): ({ name: string } & Required<ZoneRule>)[] {
    return this.slots
      .filter(({ owner }) => owner === undefined || owner === this.players[0])
      .map(({ name, visible, owner }) => ({ name, visible, perPlayer: owner !== undefined }));
  }

  private firstSlot(name: string): number {
    const first = this.slots.findIndex((slot) => slot.name === name);
    if (first < 0) checkChoice('zone', name, [...new Set(this.slots.map((slot) => slot.name))]);
    return first;
  }
}

function slotsOf(name: string, rule: ZoneRule, players: readonly string[]): Slot[] {
  // An object puts integer keys first, which would change which zone takes the cards.
  if (/^\d*$/.test(name)) throw outOfRange("A zone's name", 'a word', name);
  checkOptions(rule, ['visible', 'perPlayer']);
  const { visible, perPlayer = false } = rule ?? {};
  checkChoice(`zones.${name}.visible`, visible, ['none', 'owner', 'all', 'top']);
  checkType(`zones.${name}.perPlayer`, perPlayer, 'boolean');
  if (visible === 'owner' && !perPlayer) {
    throw new RangeError(`Zone ${describe(name)} is visible to its owner, so must be perPlayer`);
  }
  return (perPlayer ? players : [undefined]).map((owner) => ({ name, visible, owner }));
}

function checkNames(players: readonly string[]): void {
  const seen = new Set<string>();
  for (const player of players) {
    checkType("A player's name", player, 'string');
    if (player === '') throw new RangeError("A player's name must not be empty");
    if (seen.has(player)) throw new RangeError(`players repeats ${describe(player)}`);
    seen.add(player);
  }
}
