import { styleText } from 'node:util';
import type { Card } from 'fairdeck';

const inColour = process.stdout.isTTY && !process.env.NO_COLOR;

/** Cards as text, drawn on white in their own colour when the output is a terminal. */
export function show(...cards: Card[]): string {
  return cards
    .map((card) => card.toString().padStart(3))
    .map((text, i) =>
      inColour ? styleText(['bgWhiteBright', cards[i]!.color], ` ${text} `) : text,
    )
    .join(' ');
}

/** Runs a program, and reports bad input in one line. */
export async function run(main: () => void | Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}
