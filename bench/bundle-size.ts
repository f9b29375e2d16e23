import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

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
  const verdict = bytes < TARGET_BYTES ? 'met' : 'MISSED';
  return [
    ['Import', 'Minified and gzipped', 'Target'],
    ['`{ Deck }`', `${(bytes / 1000).toFixed(1)} kB`, `${TARGET_BYTES / 1000} kB, ${verdict}`],
  ];
}
