import type { Card } from 'fairdeck';
import { cardBackSvg, cardSvg } from 'fairdeck/svg';
import { byId, create } from './elements.js';

/** Draws a card's face, or with no card a back. An image that already shows it is left alone. */
export function cardImage(
  card?: Card,
  image: HTMLImageElement = create('img', 'card'),
): HTMLImageElement {
  const fourColor = byId('four-color', HTMLInputElement).checked;
  const svg = card ? cardSvg(card, { fourColor }) : cardBackSvg();
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  if (image.src !== src) Object.assign(image, { src, alt: card?.name ?? '', draggable: false });
  return image;
}
