import { Refusal } from '../../grader/faults.ts';
import { writePrivateFile } from '../../platform/private-file.ts';

export interface ExportOptions {
  course?: string;
  section?: string;
  output?: string;
}

/** Exports hold grades or secrets, so a file is closed to other users. */
export async function writeExport(csv: string, { output }: ExportOptions): Promise<void> {
  if (output === undefined) return void process.stdout.write(csv);
  await writePrivateFile(output, csv).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Refusal(`Cannot write ${output} (${code}). Name a file in a folder of your own.`);
  });
  console.error(`Wrote ${output}.`);
}
