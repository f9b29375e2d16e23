import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, inject, it } from 'vitest';
import { ROOT } from '../support/run.js';
import { Project } from './project.js';

/** One report of all entry points, so that a type which several use is in it once. */
function writeReport(project) {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((entry) => entry !== './package.json');
  const lines = entries.map((entry) => {
    const name = join('fairdeck', entry);
    const alias = name.replace('/', '_');
    return `import * as ${alias} from '${name}'; export { ${alias} };`;
  });
  project.write('all.d.ts', lines.join('\n'));
  const manifest = join(project.folder, 'package.json');
  project.write('package.json', '{ "name": "fairdeck-api", "type": "module" }');
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, types: [] };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: project.folder,
      mainEntryPointFilePath: 'all.d.ts',
      bundledPackages: ['fairdeck'],
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { files: ['all.d.ts'], compilerOptions } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'fairdeck',
        reportFolder: '.',
        reportTempFolder: 'temp',
      },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (note) => (note.handled = true) });
  return readFileSync(join(project.folder, 'fairdeck.api.md'), 'utf8');
}

// To accept a change: npm run test:package -- api --update
it('has the API that the committed report gives', async () => {
  const report = writeReport(new Project(inject('scratch'), inject('tarball')));
  const declarations = report.replace(/^ *\/\/ (@public|\(undocumented\)).*\n/gm, '');
  expect(declarations).not.toMatch(/\bany\b(?!')/);
  // A user who emits declarations must be able to name every type that a signature gives them.
  const declared = declarations.match(/(?<=^(interface|type) )\w+/gm);
  expect(declared.filter((name) => !new RegExp(`^ {8}${name},?$`, 'm').test(report))).toEqual([]);
  await expect(declarations).toMatchFileSnapshot(join(ROOT, 'api/fairdeck.api.md'));
}, 300_000);
