import { spawnSync } from 'node:child_process';

/**
 * Keeps a process's main thread on one core, the same for every caller. Otherwise each contender
 * tends to stay where it started, and one that shares a core with other work loses every round.
 * Says whether it could: that takes Linux's `taskset`.
 */
export function pinToOneCore(pid: number): boolean {
  const allowed = spawnSync('taskset', ['-cp', String(pid)], { encoding: 'utf8' });
  const core = /: (\d+)/.exec(allowed.stdout ?? '')?.[1];
  return core !== undefined && spawnSync('taskset', ['-cp', core, String(pid)]).status === 0;
}
