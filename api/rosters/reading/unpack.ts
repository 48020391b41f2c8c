import { Unzip, UnzipInflate } from 'fflate';
import { Refusal } from '../../../grader/faults.ts';
import { MAX_UNPACKED_BYTES } from './limits.ts';

/** Deflate shrinks data a thousandfold at most, so one step unpacks to about 4 MiB at most. */
const STEP_BYTES = 4096;

/** A workbook's XML parts by path. The sizes that an archive declares may lie, so bytes are counted. */
export function unpackWorkbook(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let size = 0;
  const archive = new Unzip((file) => {
    if (!/^xl\/.*\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
      if (isLast) parts.set(file.name, new TextDecoder().decode(Buffer.concat(chunks)));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    if (size > MAX_UNPACKED_BYTES) {
      throw new Refusal(
        `The workbook unpacks to more than ${MAX_UNPACKED_BYTES / 2 ** 20} MiB. Save the roster's sheet as CSV.`,
      );
    }
  }
  return parts;
}
