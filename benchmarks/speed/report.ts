/** Formats a figure, and fails the benchmark if it misses its target. */
export function judged(figure: string, isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? figure : `**${figure} MISSED**`;
}

export function atMost(value: number, target: number, decimals = 2): string {
  return judged(value.toFixed(decimals), value <= target);
}

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`${title}\n\n${lines.join('\n')}\n`);
}
