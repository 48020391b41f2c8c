import type { Operation } from './graphql.ts';
import { refreshPage } from './query-client.ts';
import { request } from './request.ts';

/** Runs a mutation that takes `$input`, and waits until the page shows its effect. */
export async function change<Data, Input>(
  operation: Operation<Data, { input: Input }>,
  input: NoInfer<Input>,
): Promise<Data> {
  const data = await request(operation, { input });
  await refreshPage();
  return data;
}
