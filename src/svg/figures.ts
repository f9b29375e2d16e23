import { CREAM, GOLD, PAPER } from './colors.js';
import { circle, line, outlined, shape } from './markup.js';

// Each figure is the upper half of a picture: 120 units wide, standing on the card's middle.

export function king(ink: string): string {
  return (
    robe(ink) +
    part('M-22-103Q-33-80-27-66H27Q33-80 22-103Z', ink, ink) +
    face(ink) +
    part('M-20-82Q-22-54 0-42Q22-54 20-82Q13-70 0-76Q-13-70-20-82Z', PAPER, ink) +
    line('M-10-66Q-4-66 0-70Q4-66 10-66', ink, 2.5) +
    part('M-22-101-30-132-13-119 0-138 13-119 30-132 22-101Z', GOLD, ink) +
    shape(circle(0, -112, 4))
  );
}

export function queen(ink: string): string {
  return (
    robe(ink) +
    part('M0-112C-34-112-26-82-35-62Q-30-48-13-54H13Q30-48 35-62C26-82 34-112 0-112Z', GOLD, ink) +
    face(ink) +
    part('M-21-88Q-6-92 0-103Q6-92 21-88C24-116-24-116-21-88Z', GOLD, ink) +
    smile(ink) +
    part('M-17-108-23-126-9-118 0-131 9-118 23-126 17-108Q0-114-17-108Z', ink, ink) +
    part(circle(-24, -129, 4) + circle(0, -135, 4) + circle(24, -129, 4), PAPER, ink)
  );
}

export function jack(ink: string): string {
  return (
    robe(ink) +
    part('M-22-102Q-31-84-27-72H27Q31-84 22-102Z', GOLD, ink) +
    face(ink) +
    smile(ink) +
    part('M6-112Q12-139 42-137Q37-114 6-112Z', GOLD, ink) +
    part('M-23-98C-44-108-22-125 2-122S38-106 23-98Z', ink, ink) +
    line('M-21-102H21', GOLD, 3)
  );
}

/** A horse's head, as in chess. */
export function knight(ink: string): string {
  return (
    part('M2-122C44-120 56-66 48 0H20Z', GOLD, ink) +
    shape(
      'M-40 0C-38-34-12-48-8-72Q-20-68-30-58Q-46-54-49-72L-22-112-20-135-4-121C30-116 42-64 36 0Z',
    ) +
    shape(circle(-17, -98, 3.5), CREAM) +
    line('M-38-86-26-63M-32-75 5-92', GOLD, 3)
  );
}

export function jester(ink: string): string {
  return (
    robe(ink) +
    part('M-16-64-40-48-19-47-20-33 0-46 20-33 19-47 40-48 16-64Z', GOLD, ink) +
    face(ink) +
    line('M-10-76Q0-65 10-76', ink, 2.5) +
    part('M-13-104Q-12-124 0-135Q12-124 13-104Z', GOLD, ink) +
    part(
      'M-21-97Q-27-112-44-103C-40-130-10-128 0-106C10-128 40-130 44-103Q27-112 21-97Z',
      ink,
      ink,
    ) +
    part(circle(-45, -98, 5) + circle(0, -136, 5) + circle(45, -98, 5), GOLD, ink)
  );
}

function robe(ink: string): string {
  return (
    shape('M-54 0V-26Q-52-54-14-60H14Q52-54 54-26V0Z') +
    shape('M-33-55Q-35-26-26 0H-34Q-43-26-41-51ZM33-55Q35-26 26 0H34Q43-26 41-51Z', GOLD) +
    part('M-9-68V-59Q0-47 9-59V-68Z', PAPER, ink)
  );
}

function face(ink: string): string {
  return (
    part('M-20-103V-85C-20-55 20-55 20-85V-103Z', PAPER, ink) +
    shape(circle(-8, -87, 2.5) + circle(8, -87, 2.5))
  );
}

function smile(ink: string): string {
  return line('M-5-74Q0-70 5-74', ink, 2.5);
}

function part(path: string, fill: string, ink: string): string {
  return outlined(path, fill, ink, 2.5);
}
