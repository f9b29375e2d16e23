// Prints the tables of docs/performance.md. Name sections to run only those:
//   npm run bench -- shuffle deal
import { cpus } from 'node:os';
import { bundleSize } from './bundle-size.js';
import { CONTESTS } from './contests/index.js';
import { race } from './race.js';
import { scaling } from './scaling.js';
import { tableMemory } from './table-memory.js';

type Section = [title: string, measure: () => string[][] | Promise<string[][]>];

const SECTIONS = new Map<string, Section>([
  ...Object.entries(CONTESTS).map(([name, { title }]): [string, Section] => [
    name,
    [title, () => race(name)],
  ]),
  ['scaling', ['Large decks', scaling]],
  ['memory', ['Memory of tables', tableMemory]],
  ['bundle', ['Bundle size', bundleSize]],
]);

function markdown([head = [], ...body]: string[][]): string {
  const widths = head.map((_, i) => Math.max(...[head, ...body].map((row) => row[i]!.length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i]!)).join(' | ')} |`)
    .join('\n');
}

const names = process.argv.length > 2 ? process.argv.slice(2) : [...SECTIONS.keys()];
const unknown = names.find((name) => !SECTIONS.has(name));
if (unknown)
  throw new Error(`No section "${unknown}"; choose from ${[...SECTIONS.keys()].join(', ')}`);

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of names) {
  const [title, measure] = SECTIONS.get(name)!;
  console.log(`\n### ${title}\n\n${markdown(await measure())}`);
}
