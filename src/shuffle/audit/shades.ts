/** Standard deviations at which the colour is full. Fixed, so that maps can be compared. */
export const DEEPEST_SHADE = 10;

/** Blue and red stay distinct with the common kinds of colour blindness. */
const TOO_RARE = [24, 88, 168];
const TOO_COMMON = [184, 24, 40];

/** The nearest whole shade to a deviation. */
export function shadeOf(deviation: number): number {
  const depth = Math.min(Math.round(Math.abs(deviation)), DEEPEST_SHADE);
  return deviation < 0 ? -depth : depth;
}

/** White for 0. The curve keeps chance, which seldom passes 3, faint. */
export function colorOf(shade: number): string {
  const strength = (Math.abs(shade) / DEEPEST_SHADE) ** 1.2;
  const channels = (shade < 0 ? TOO_RARE : TOO_COMMON).map((full) =>
    Math.round(255 + (full - 255) * strength),
  );
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
