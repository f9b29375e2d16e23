export { auditShuffle } from './audit-shuffle.js';
export { type HeatMapOptions, heatMapSvg } from './heat-map-svg.js';
export type { AuditOptions } from './options.js';
export type { AuditResult, AuditTest } from './result.js';
