import { InputError } from '@treemax/core';
import { refuseForeignBytes } from './foreign.ts';
import { unpacked } from './gzip.ts';
import { checkFileSize } from './limits.ts';
import { errorOnLine, lineAt, quoted } from './messages.ts';

/** The file's text, without byte-order marks or the Ctrl-Z with which DOS tools end a file. */
export async function textOf(
  input: Uint8Array | string,
  encoding: string | undefined,
  notes: string[],
): Promise<string> {
  const decoded = typeof input === 'string' ? input : decode(await unpacked(input), encoding, notes);
  const text = decoded.slice(0, decoded.endsWith('\x1a') ? -1 : undefined).replace(/^\ufeff+/, '');
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  return text;
}

/**
 * A byte-order mark decides the encoding, then the user's choice, then signs of UTF-16 or an XML declaration. The
 * default is UTF-8. If the bytes are not valid UTF-8, they are read as Windows-1252, with a note.
 */
function decode(bytes: Uint8Array, asked: string | undefined, notes: string[]): string {
  checkFileSize(bytes.length);
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  refuseForeignBytes(head);

  const known = markedEncoding(head) ?? asked ?? evidentEncoding(head);
  const encoding = known ?? 'utf-8';
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) return text;

  const lossy = new TextDecoder(encoding).decode(bytes);
  const line = lineAt(lossy, lossy.indexOf('\ufffd'));
  if (known !== undefined) {
    throw errorOnLine(line, `the text is not valid ${known}. The file is damaged, or in another encoding.`);
  }
  const western = bytes.includes(0) ? undefined : decodeStrictly(bytes, 'windows-1252');
  if (western === undefined)
    throw new InputError('The file is not text. If it is text, give its encoding with --encoding.');
  notes.push(`Line ${line} is not UTF-8, so the file was read as Windows-1252; --encoding names another.`);
  return western;
}

function markedEncoding(head: string): string | undefined {
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  return head.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

function evidentEncoding(head: string): string | undefined {
  // In UTF-16, every digit and punctuation mark has a zero byte, always on the same side of its pair of bytes.
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === '\0') zeros[i % 2]++;
  if (zeros[1] - zeros[0] > head.length / 4) return 'utf-16le';
  if (zeros[0] - zeros[1] > head.length / 4) return 'utf-16be';
  // If the declaration is readable as single bytes, the file is not in UTF-16, even if it declares that.
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  return declared === undefined || /^utf-?(8|16)/i.test(declared) ? undefined : declared;
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `The encoding ${quoted(encoding)} is unknown. Give --encoding a name such as utf-8, windows-1250 or shift_jis.`,
    );
  }
  try {
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Some releases of Node decode Windows-1252 as Latin-1, except in streaming mode.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}
