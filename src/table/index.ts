export { TableError, UpdateError } from '../errors.js';
export type { Action } from './action.js';
export { applyUpdate } from './apply-update.js';
export type { Change, Update } from './change.js';
export type { ZoneRef, ZoneRule, ZoneRules } from './layout.js';
export type { TableSnapshot } from './snapshot.js';
export { Table, type TableOptions } from './table.js';
export type { View, ZoneView } from './view.js';
export { visibleCards } from './visible-cards.js';
