import { parseArgs } from 'node:util';
import { startServer } from './server/server.js';

try {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '3000' },
      'data-dir': { type: 'string', default: '.saved-games' },
      'bot-delay': { type: 'string', default: '1000' },
      seed: { type: 'string' },
    },
  });
  const url = await startServer({
    port: wholeNumber('--port', values.port, 65_535),
    dataDir: values['data-dir'],
    botDelay: wholeNumber('--bot-delay', values['bot-delay'], 3_600_000),
    seed: values.seed,
  });
  console.log(`Crazy Eights is at ${url}`);
} catch (error) {
  console.error(`Could not start: ${error instanceof Error ? error.message : String(error)}`);
  console.error('Options: --port 3000 (0 for any), --data-dir PATH, --bot-delay MS, --seed TEXT');
  process.exit(1);
}

function wholeNumber(option: string, text: string, max: number): number {
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
  throw new RangeError(`${option} must be a whole number from 0 to ${max}, got "${text}"`);
}
