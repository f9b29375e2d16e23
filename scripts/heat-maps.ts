// Draws the heat maps in docs/audit.md: npx tsx scripts/heat-maps.ts
import { writeFileSync } from 'node:fs';
import { fisherYates, SeededRandom, type ShuffleStrategy } from 'fairdeck';
import { auditShuffle, heatMapSvg } from 'fairdeck/audit';
import { biasedShuffles } from '../test/support/biased-shuffles.js';

function draw(name: string, title: string, strategy: ShuffleStrategy<number>): void {
  const path = `docs/images/${name}-shuffle.svg`;
  const result = auditShuffle(strategy, { random: new SeededRandom('heat maps') });
  writeFileSync(new URL(`../${path}`, import.meta.url), heatMapSvg(result, { title }));
  console.log(`Wrote ${path}`);
}

draw('fair', 'Fisher-Yates', fisherYates);
draw('biased', 'Swap with any card', biasedShuffles.wholeArray);
