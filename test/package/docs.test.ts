import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { ROOT } from '../support/run.js';
import { Project } from './project.js';

const MANUAL = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'examples/crazy-eights/README.md', ...MANUAL.map((n) => `docs/${n}`)];

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

function blocksOf(language) {
  const fenced = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms');
  return PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(fenced), ([, code], index) => ({
      name: `${page.replace(/\W/g, '-')}-${index + 1}`,
      code,
    })),
  );
}

const samples = blocksOf('ts');
const shellLines = blocksOf('sh').flatMap(({ code }) => code.split('\n'));

let project;
beforeAll(() => {
  project = new Project(inject('scratch'), inject('tarball'));
  project.borrow('@types/node', '@faker-js/faker', '@reduxjs/toolkit', 'vue');
  for (const { name, code } of samples) project.write(`${name}.ts`, code);
  const files = samples.map(({ name }) => `${name}.ts`);
  project.compile(files, { module: 'nodenext', types: ['node'], skipLibCheck: true });
}, 300_000);

it.each(samples)('sample $name compiles and runs', ({ name }) => {
  expect(() => project.run(process.execPath, `${name}.js`)).not.toThrow();
});

it.each(shellLines.filter((line) => line.startsWith('npx fairdeck')))('%s runs', (line) => {
  expect(project.run('sh', '-c', line.replace('npx', 'npx --no-install'))).not.toBe('');
});

it.each(PAGES)('%s names only scripts, files and headings that exist', (page) => {
  const text = read(page);
  const { scripts } = JSON.parse(read('package.json'));
  for (const [, name] of text.matchAll(/npm run ([\w:-]+)/g))
    expect(scripts).toHaveProperty([name]);
  for (const [link, path, anchor] of text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(join(ROOT, target)), link).toBe(true);
    if (anchor) expect(anchorsOf(target), link).toContain(anchor);
  }
});

function anchorsOf(page) {
  return Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}
