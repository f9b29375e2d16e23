import { CREAM, GOLD, NAVY } from './colors.js';
import { blankCard, circle, line, outlined, panel, shape } from './markup.js';

const LATTICE = '#3b5f98';
const COMPASS =
  'M0-36 6-14 19-19 14-6 36 0 14 6 19 19 6 14 0 36-6 14-19 19-14 6-36 0-14-6-19-19-6-14Z';

/** The back of every card as SVG text, the same size as a face and labelled "Face-down card". */
export function cardBackSvg(): string {
  return blankCard(
    'Face-down card',
    NAVY,
    panel(222, 322, 9, NAVY, NAVY) +
      shape(lattice(), LATTICE) +
      panel(204, 304, 4, 'none', GOLD) +
      outlined(circle(0, 0, 54), NAVY, GOLD, 4) +
      line(circle(0, 0, 45), CREAM, 1.5) +
      shape(COMPASS, GOLD),
  );
}

/** Eight rows of eight lozenges. A `<pattern>` would need an id. */
function lattice(): string {
  const row = 'l12-18 12 18-12 18zm24 0'.repeat(8);
  return Array.from({ length: 8 }, (_, i) => `M-96 ${36 * i - 126}${row}`).join('');
}
