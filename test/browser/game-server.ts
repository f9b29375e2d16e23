import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/run.js';

/** The Crazy Eights server in a process of its own, with a fresh folder for its saves. */
export class GameServer {
  dataDir = mkdtempSync(join(tmpdir(), 'crazy-eights-'));
  url = '';
  errors = '';
  #process;

  /** After a `kill`, it comes back on the same port. */
  async start({ seed = 'test', botDelay = 0 } = {}) {
    const port = this.url ? new URL(this.url).port : '0';
    const options = { port, 'data-dir': this.dataDir, 'bot-delay': botDelay, seed };
    const args = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
    const script = ['--import', 'tsx', 'examples/crazy-eights/main.ts'];
    const child = (this.#process = spawn(process.execPath, [...script, ...args], { cwd: ROOT }));
    child.stderr.on('data', (text) => (this.errors += text));
    this.url = await new Promise((resolve, reject) => {
      child.stdout.once('data', (text) => resolve(/http:\S+/.exec(String(text))[0]));
      child.once('close', () => reject(new Error(`The server stopped: ${this.errors}`)));
    });
    return this;
  }

  /** Gives it no chance to tidy up. */
  async kill() {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
  }

  async dispose() {
    await this.kill();
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  pathOf(code) {
    return join(this.dataDir, `${code}.json`);
  }

  saved(code) {
    return JSON.parse(readFileSync(this.pathOf(code), 'utf8'));
  }
}
