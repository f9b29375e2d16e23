import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a TypeScript file of this project in its own process. */
export function runScript(path, args = [], options = {}) {
  return spawnSync(process.execPath, ['--import', 'tsx', path, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 50_000,
    ...options,
  });
}
