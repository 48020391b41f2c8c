import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { replySchemas } from '../../grader/sandbox/protocol.ts';
import { ReplyReader } from '../../grader/sandbox/reply-reader.ts';

const SEEDED = { seed: 7, numRuns: 300 };

test('replies come out whole, wherever the pipe splits them', () => {
  const reply = fc.tuple(
    fc.nat(),
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.integer({ min: 1, max: 9 }),
  );
  fc.assert(
    fc.property(fc.array(reply), (replies) => {
      const reader = new ReplyReader();
      for (const [microseconds, body, step] of replies) {
        const line = Buffer.from(`${microseconds / 1000} ${JSON.stringify(body)}\n`);
        const frames = [];
        for (let at = 0; at < line.length; at += step) {
          frames.push(reader.push(line.subarray(at, at + step)));
        }
        const expected = { cpuMs: microseconds / 1000, body: JSON.parse(JSON.stringify(body)) };
        expect(frames.filter((frame) => frame !== null)).toEqual([expected]);
      }
    }),
    SEEDED,
  );
});

test('a damaged reply is refused or still valid, and never throws', () => {
  const sound = Buffer.from('12.5 {"rows":[[1,null,"no"]],"mishap":null,"previews":null}\n');
  const damage = fc.array(fc.tuple(fc.nat(sound.length - 2), fc.nat(255)), { minLength: 1 });
  fc.assert(
    fc.property(damage, (edits) => {
      const line = Buffer.from(sound);
      for (const [at, byte] of edits) line[at] = byte;
      const frame = new ReplyReader().push(line);
      if (frame === 'garbled') return;
      expect(frame.cpuMs).toBeGreaterThanOrEqual(0);
      expect(replySchemas.runBatch.safeParse(frame.body).data?.rows.length ?? 1).toBe(1);
    }),
    SEEDED,
  );
});
