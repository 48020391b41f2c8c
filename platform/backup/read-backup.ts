import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { SetupError } from '../setup-error.ts';
import { entrySchema, headerSchema, type Entry, type Header } from './format.ts';

export interface Backup {
  header: Header;
  /** Throws, at the latest after the last entry, unless the file is whole. */
  entries: AsyncIterable<Entry>;
}

export function describeDamage(cause: string): SetupError {
  return new SetupError(
    `This is not a whole Tailbound backup: ${cause}. Nothing was restored. Give the file as ` +
      '`tailbound backup` wrote it, still compressed.',
  );
}

export async function readBackup(input: Readable): Promise<Backup> {
  const lines = readJsonLines(input);
  const header = headerSchema.safeParse((await lines.next()).value).data;
  if (!header) throw describeDamage('its first line is not one that this version writes');

  async function* readEntries(): AsyncGenerator<Entry> {
    let rowCount = 0;
    let isWhole = false;
    for await (const line of lines) {
      const entry = entrySchema.safeParse(line).data;
      if (!entry) throw describeDamage('a line is malformed');
      if ('rows' in entry) rowCount += entry.rows.length;
      isWhole = 'end' in entry && entry.rowCount === rowCount;
      yield entry;
    }
    if (!isWhole) throw describeDamage('rows are missing');
  }
  return { header, entries: readEntries() };
}

/** Not readline, which may break a line at U+2028 too. JSON leaves that character as it is. */
async function* readJsonLines(input: Readable): AsyncGenerator<unknown, void> {
  const text = pipeline(input, createGunzip(), () => undefined).setEncoding('utf8');
  let start = '';
  try {
    for await (const chunk of text as AsyncIterable<string>) {
      const [first, ...rest] = chunk.split('\n');
      start += first;
      for (const next of rest) {
        yield JSON.parse(start);
        start = next;
      }
    }
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) throw error;
    // The parser's message would quote the data.
    throw describeDamage(
      error instanceof SyntaxError ? 'a line is not JSON' : (error as Error).message,
    );
  }
}
