import { expect } from '@jest/globals';
import { toBase64 } from '../../harness/term.ts';

export async function followRosters({ examples, site }) {
  const { course, instructor } = await site.createCourse();
  const input = { course, fileBase64: toBase64(examples.take('roster.csv')) };
  const selection = '{ applied added { name email externalId section } }';
  expect(await instructor.mutate('importRoster', input, selection)).toEqual({
    applied: true,
    added: [
      { name: 'First Last', email: 'first.last@example.edu', externalId: '00123', section: 'A' },
    ],
  });
}
