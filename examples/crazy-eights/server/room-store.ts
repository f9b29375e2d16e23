import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alphabets, randomString } from 'fairdeck/random';
import { Refusal } from '../refusal.js';
import { Room } from './room.js';

/** The rooms, each in a file of its own. Saves are synchronous, so two moves never interleave. */
export class RoomStore {
  readonly #directory: string;
  readonly #rooms = new Map<string, Room>();
  readonly #damaged = new Set<string>();

  constructor(directory: string) {
    this.#directory = directory;
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    for (const file of readdirSync(directory)) {
      const code = /^([A-Z\d]+)\.json$/.exec(file)?.[1];
      if (code) this.#load(code);
    }
  }

  codes(): string[] {
    return [...this.#rooms.keys()];
  }

  /** Never a damaged room's code, so that its file is not overwritten. */
  unusedCode(): string {
    for (;;) {
      const code = randomString(5, { alphabet: alphabets.unambiguous });
      if (!this.#rooms.has(code) && !this.#damaged.has(code)) return code;
    }
  }

  find(code: string): Room | undefined {
    return this.#rooms.get(code);
  }

  get(code: string): Room {
    if (this.#damaged.has(code)) throw new Refusal("That room's saved game is damaged.");
    const room = this.find(code);
    if (!room) throw new Refusal('No room has that code.');
    return room;
  }

  /** Edits a copy, which becomes the room once it is on disk. A failed save changes nothing. */
  edit<T>(code: string, edit: (room: Room) => T): T {
    const copy = Room.parse(code, this.get(code).serialize());
    const result = edit(copy);
    this.save(copy);
    return result;
  }

  /** Deletes a room that everyone has left. */
  save(room: Room): void {
    const path = this.#pathOf(room.code);
    if (room.isAbandoned) {
      rmSync(path, { force: true });
      this.#rooms.delete(room.code);
      return;
    }
    // A rename is atomic: a crash leaves the old file or the new one, never half of either.
    writeFileSync(`${path}.tmp`, room.serialize(), { flush: true, mode: 0o600 });
    renameSync(`${path}.tmp`, path);
    this.#rooms.set(room.code, room);
  }

  #load(code: string): void {
    const path = this.#pathOf(code);
    try {
      this.#rooms.set(code, Room.parse(code, readFileSync(path, 'utf8')));
    } catch (error) {
      this.#damaged.add(code);
      console.error(`${path} could not be loaded, and is left as it is. ${String(error)}`);
    }
  }

  #pathOf(code: string): string {
    return join(this.#directory, `${code}.json`);
  }
}
