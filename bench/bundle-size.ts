import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { verdict } from './verdict.js';

const TARGET_BYTES = 8000;

/** What `import { Deck }` adds to a page, from the built package. */
export function bundleSize(): string[][] {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { Deck } from '../dist/index.js'", resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
  const target = verdict(`${TARGET_BYTES / 1000} kB`, bytes < TARGET_BYTES);
  return [
    ['Import', 'Minified and gzipped', 'Target'],
    ['`{ Deck }`', `${(bytes / 1000).toFixed(1)} kB`, target],
  ];
}
