import { readFile } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // Makes `innerHTML` throw, so a name cannot become markup by mistake.
  "require-trusted-types-for 'script'",
].join('; ');

/** Bundles the page in memory, and serves its three files. */
export async function servePage(): Promise<RequestListener> {
  const source = (name: string): string =>
    fileURLToPath(new URL(`../page/${name}`, import.meta.url));
  const bundle = async (name: string): Promise<string> => {
    const entryPoints = [source(name)];
    const result = await build({ entryPoints, bundle: true, format: 'esm', write: false });
    return result.outputFiles[0]!.text;
  };
  const files = new Map([
    ['/', { type: 'text/html', body: await readFile(source('index.html'), 'utf8') }],
    ['/main.js', { type: 'text/javascript', body: await bundle('main.ts') }],
    ['/style.css', { type: 'text/css', body: await bundle('style.css') }],
  ]);

  return (request, response) => {
    const file = files.get(request.url?.split('?')[0] ?? '');
    response.writeHead(file ? 200 : 404, {
      'Content-Type': `${file?.type ?? 'text/plain'}; charset=utf-8`,
      'Content-Security-Policy': POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    });
    response.end(file?.body ?? 'Not found');
  };
}
