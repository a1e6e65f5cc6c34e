import { Scanner } from './scanner.ts';

// In DOT, every non-ASCII character is a letter. We keep `1a` and `a.b` whole, although Graphviz splits them.
const wordPattern = /-?([\d.]+[eE][-+]\d+|[\w.\u0080-\uffff]+)/y;

/** After each step the scanner stands at the next token, past white space and comments. */
export class DotTokens extends Scanner {
  constructor(text: string) {
    super(text);
    this.#skipBlanks();
  }

  symbol(expected: string): boolean {
    if (!this.accept(expected)) return false;
    this.#skipBlanks();
    return true;
  }

  /** Steps over one of the keywords, in any letter case, and returns it in lower case. */
  keyword(...keywords: string[]): string | undefined {
    const start = this.offset;
    const word = this.take(wordPattern).toLowerCase();
    const found = keywords.includes(word);
    if (found) this.#skipBlanks();
    else this.offset = start;
    return found ? word : undefined;
  }

  /** A word, a number, quoted strings joined by `+`, or HTML in angle brackets. */
  id(wanted: string): string {
    if (this.next === '"') {
      let id = this.#quoted();
      while (this.symbol('+')) id += this.#quoted();
      return id;
    }
    const id = this.next === '<' ? this.takeNested('<', '>', '"<"') : this.take(wordPattern) || undefined;
    if (id === undefined) throw this.unexpected(wanted);
    this.#skipBlanks();
    return id;
  }

  /** Only a quote and a line end can be escaped. Other backslashes stay, doubled ones too. */
  #quoted(): string {
    const start = this.offset;
    if (!this.accept('"')) throw this.unexpected('a quoted string');
    for (this.take(/[^"\\]*/y); !this.accept('"'); this.take(/[^"\\]*/y)) {
      if (this.next === '') throw this.unclosed('quote', start);
      this.offset += 2;
    }
    const raw = this.text.slice(start + 1, this.offset - 1);
    this.#skipBlanks();
    return raw.replace(/\\(\\|"|\r?\n)/g, (pair, escaped) => (escaped === '\\' ? pair : escaped.trim()));
  }

  #skipBlanks(): void {
    for (this.skipSpace(); this.next === '/' || this.next === '#'; this.skipSpace()) {
      if (this.accept('/*')) {
        const end = this.text.indexOf('*/', this.offset);
        if (end === -1) throw this.unclosed('comment', this.offset);
        this.offset = end + 2;
      } else if (this.take(/(#|\/\/)[^\r\n]*/y) === '') {
        return;
      }
    }
  }
}
