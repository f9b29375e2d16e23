/** The segmenter slows with the square of its input's length, so it gets short pieces. */
const WINDOW = 256;

export function isPrintableAscii(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** Splits text into the characters that a reader sees: '♠️' and '👍🏽' are one each. */
export function charactersOf(text: string): string[] {
  if (isPrintableAscii(text)) return text.split('');
  const segmenter = new Intl.Segmenter('en');
  const characters: string[] = [];
  for (let start = 0; start < text.length;) {
    const stop = start + WINDOW + (text.codePointAt(start + WINDOW - 1)! > 0xffff ? 1 : 0);
    // The last character so far may go on in this piece.
    const piece = (characters.pop() ?? '') + text.slice(start, stop);
    for (const { segment } of segmenter.segment(piece)) characters.push(segment);
    start = stop;
  }
  return characters;
}
