import { checkOptions, checkType } from '../../checks/arguments.js';
import { checkResult } from './check-result.js';
import { deviations } from './deviations.js';
import type { AuditResult } from './result.js';
import { colorOf, DEEPEST_SHADE, shadeOf } from './shades.js';

/** How to draw a heat map. */
export interface HeatMapOptions {
  /** Plain text for the heading and the accessible label. Defaults to "Card by position". */
  title?: string | undefined;
}

const WIDTH = 380;
const HEIGHT = 444;
const MAP = { left: 44, top: 56, side: 312 };
const CENTRE = MAP.left + MAP.side / 2;

/**
 * Draws an audit's card-by-position counts as SVG text: a row for each card, a column for each
 * position, red where it lands too often and blue where too seldom. Every map has the same scale,
 * ±10 standard deviations.
 */
export function heatMapSvg(result: AuditResult, options: HeatMapOptions = {}): string {
  checkResult(result);
  checkOptions(options, ['title']);
  const { title = 'Card by position' } = options;
  checkType('title', title, 'string');
  const { size, trials, passed } = result;
  const shuffles = String(trials).replace(/\B(?=(\d{3})+$)/g, ',');
  const summary = `${shuffles} shuffles of ${size} cards: audit ${passed ? 'passed' : 'failed'}`;
  const label = escapeXml(`${title}. Heat map of where each card landed in ${summary}.`);
  // A glyph is about 0.6 of the font size wide.
  const titleSize = Math.max(8, Math.min(16, Math.floor(MAP.side / (0.6 * title.length))));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" ` +
      `viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${label}" ` +
      'font-family="sans-serif" font-size="12" text-anchor="middle" fill="#222">',
    `<title>${label}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(CENTRE, 26, escapeXml(title), ` font-size="${titleSize}" font-weight="bold"`),
    text(CENTRE, 45, summary),
    ...cells(deviations(result)),
    ...axes(size),
    ...legend(),
    '</svg>\n',
  ].join('\n');
}

/** One path a shade, in which each cell is a stroke one unit long: far smaller than rectangles. */
function cells(rows: number[][]): string[] {
  const strokes = new Map<number, string>();
  rows.forEach((row, y) =>
    row.map(shadeOf).forEach((shade, x) => {
      if (shade !== 0) strokes.set(shade, `${strokes.get(shade) ?? ''}M${x} ${y}h1`);
    }),
  );
  const box = `x="${MAP.left}" y="${MAP.top}" width="${MAP.side}" height="${MAP.side}"`;
  return [
    `<svg ${box} viewBox="0 -0.5 ${rows.length} ${rows.length}" shape-rendering="crispEdges">`,
    ...[...strokes].map(([shade, path]) => `<path stroke="${colorOf(shade)}" d="${path}"/>`),
    '</svg>',
    `<rect ${box} fill="none" stroke="#888"/>`,
  ];
}

function axes(size: number): string[] {
  const { left, top, side } = MAP;
  const along = (name: string): string =>
    text(0, 0, '0', ' text-anchor="start"') +
    text(side / 2, 0, name) +
    text(side, 0, String(size - 1), ' text-anchor="end"');
  return [
    `<g transform="translate(${left} ${top + side + 16})">${along('position after')}</g>`,
    `<g transform="translate(${left - 16} ${top}) rotate(90)">${along('position before')}</g>`,
  ];
}

function legend(): string[] {
  const swatch = 8;
  const top = MAP.top + MAP.side + 32;
  const reach = (DEEPEST_SHADE + 1.5) * swatch;
  const swatches = Array.from({ length: 2 * DEEPEST_SHADE + 1 }, (_, index) => {
    const shade = index - DEEPEST_SHADE;
    const corner = `${CENTRE + (shade - 0.5) * swatch} ${top}`;
    return `<path fill="${colorOf(shade)}" d="M${corner}h${swatch}v12h-${swatch}z"/>`;
  });
  return [
    swatches.join(''),
    text(CENTRE - reach, top + 10, 'too seldom', ' text-anchor="end"'),
    text(CENTRE + reach, top + 10, 'too often', ' text-anchor="start"'),
    text(CENTRE, top + 28, `-${DEEPEST_SHADE} to +${DEEPEST_SHADE} standard deviations`),
  ];
}

function text(x: number, y: number, content: string, attributes: string = ''): string {
  return `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
}

/** XML has no way to write most control characters or half a surrogate pair. */
function escapeXml(content: string): string {
  return content
    .replace(/[\p{Control}\p{Surrogate}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
