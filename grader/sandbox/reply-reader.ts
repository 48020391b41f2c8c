// Splits a sandbox's output into replies. Each is one line: the CPU time so far, a space, and JSON.
import { MAX_REPLY_BYTES } from './limits.ts';

export type Frame = { cpuMs: number; body: unknown } | 'oversized' | 'garbled';

export class ReplyReader {
  #chunks: Buffer[] = [];
  #length = 0;

  /** Returns the frame that this chunk completes, if any. Only one may be under way at a time. */
  push(chunk: Buffer): Frame | null {
    this.#length += chunk.length;
    if (this.#length > MAX_REPLY_BYTES) return 'oversized';
    this.#chunks.push(chunk);
    const end = chunk.indexOf('\n');
    if (end === -1) return null;
    if (end !== chunk.length - 1) return 'garbled';
    const line = Buffer.concat(this.#chunks).toString();
    this.#chunks = [];
    this.#length = 0;
    return parseLine(line);
  }
}

function parseLine(line: string): Frame {
  const header = /^\d{1,12}(\.\d{1,20})? /.exec(line);
  if (header === null) return 'garbled';
  try {
    return { cpuMs: Number(header[0]), body: JSON.parse(line.slice(header[0].length)) };
  } catch {
    return 'garbled';
  }
}
