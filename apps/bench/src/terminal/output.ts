/** Replaces control characters, so that names from users' files and code cannot send commands to the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

export function print(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Prints JSON on request, and otherwise the text. */
export function report(options: { json?: boolean }, value: unknown, text: () => string): void {
  if (options.json) process.stdout.write(`${JSON.stringify(value)}\n`);
  else print(text());
}

export function note(text: string): void {
  clearStatus();
  process.stderr.write(`${printable(text)}\n`);
}

let statusShown = false;

/** One line of progress that overwrites itself, on a terminal only. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r${printable(text).slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) process.stderr.write('\r\x1b[K');
  statusShown = false;
}

/** `alignment` has a letter for each column: l for left, r for right. */
export function table(alignment: string, rows: readonly (readonly string[])[]): string {
  const widths = [...alignment].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    alignment[column] === 'r' ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function percent(fraction: number): string {
  return `${(100 * fraction).toFixed(2)}%`;
}
