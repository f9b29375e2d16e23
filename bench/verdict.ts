/** The cell of a table's "Target" column. */
export function verdict(target: string, met: boolean): string {
  return `${target}, ${met ? 'met' : 'MISSED'}`;
}
