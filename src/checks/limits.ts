/** Cards in one deck. */
export const MAX_CARDS = 1_000_000;

/** Characters of text to parse: 16 MiB. */
export const MAX_TEXT_LENGTH = 16_777_216;

/** Bytes, characters or items from one call: 2^26. */
export const MAX_ITEMS = 67_108_864;
