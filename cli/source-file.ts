import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decodeSource, MAX_SOURCE_FILE_BYTES } from '../grader/compile/source-text.ts';
import { Refusal } from '../grader/faults.ts';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder; name the file with your solution.',
  EACCES: 'You may not read it.',
};

/** Reads no further than the size limit, so a huge file or an endless pipe is refused at once. */
export async function readSourceFile(path: string): Promise<string> {
  try {
    return decodeSource(await buffer(createReadStream(path, { end: MAX_SOURCE_FILE_BYTES })));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Refusal(`Cannot use ${path}. ${CAUSES[code] ?? message}`);
  }
}
