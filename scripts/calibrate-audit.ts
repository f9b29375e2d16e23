// Measures how often the audit rejects a fair shuffle, and prints the table in docs/audit.md:
// npx tsx scripts/calibrate-audit.ts [audits at the defaults]
import { fisherYates, SeededRandom } from 'fairdeck';
import { auditShuffle } from 'fairdeck/audit';

const LEVELS = [0.01, 0.001];

/** Prints the rejections, and the share of small p-values in whichever test has the most. */
function calibrate(size: number, trials: number, audits: number): void {
  const random = new SeededRandom(`calibration ${size} ${trials}`);
  const pValues: number[][] = [];
  let rejected = 0;
  for (let done = 0; done < audits; done++) {
    const { passed, tests } = auditShuffle(fisherYates, { size, trials, random });
    if (!passed) rejected++;
    tests.forEach(({ pValue }, index) => (pValues[index] ??= []).push(pValue));
  }
  const shares = LEVELS.map((level) => {
    const most = Math.max(...pValues.map((all) => all.filter((p) => p < level).length));
    return `${((100 * most) / audits).toFixed(2)}%`;
  });
  printRow([size, trials, audits, rejected, ...shares]);
}

function printRow(cells: (number | string)[]): void {
  console.log(`| ${cells.map((cell) => cell.toLocaleString('en-US')).join(' | ')} |`);
}

const auditsAtDefaults = Number(process.argv[2] ?? 300);
if (!Number.isInteger(auditsAtDefaults) || auditsAtDefaults < 1) {
  throw new RangeError(`The number of audits must be 1 or more, got ${process.argv[2]}`);
}

const headings = ['Size', 'Trials', 'Audits', 'Rejected', ...LEVELS.map((level) => `p < ${level}`)];
printRow(headings);
printRow(headings.map(() => '--:'));
// The fewest trials allowed are quick to run, and are where chi-square fits worst.
calibrate(2, 1000, 100_000);
calibrate(3, 1000, 100_000);
calibrate(4, 1000, 100_000);
calibrate(5, 1200, 100_000);
calibrate(6, 7200, 20_000);
calibrate(52, 1000, 50_000);
calibrate(52, 100_000, auditsAtDefaults);
