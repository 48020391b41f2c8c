// Parties are separate instances (`run.party()`), so only what the trial carries between them
// passes. A channel carries it and keeps the count.
import { copyPlainData } from '../runtime/plain-data.ts';

export interface Channel {
  /** The bits sent so far. */
  readonly bits: number;
  /** A string of '0' and '1' costs a bit a character; any other plain data, 64 bits a word. */
  send<Message>(message: Message): Message;
}

export function openChannel(): Channel {
  const channel = {
    bits: 0,
    send<Message>(message: Message): Message {
      const { copy, words } = copyPlainData(message, { room: Number.MAX_SAFE_INTEGER });
      channel.bits += typeof copy === 'string' && !/[^01]/.test(copy) ? copy.length : 64 * words;
      return copy;
    },
  };
  return channel;
}
