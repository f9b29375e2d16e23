import { expect } from 'vitest';

/** Matches a thrown FairdeckError by its code, and optionally its message. */
export const withCode = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
