import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/run.js';
import { run } from './project.js';

/** Builds and packs once for all of this folder's tests, outside the checkout. */
export default function pack({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'fairdeck-package-'));
  const name = run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  provide('scratch', scratch);
  provide('tarball', join(scratch, name));
  return () => rmSync(scratch, { recursive: true, force: true });
}
