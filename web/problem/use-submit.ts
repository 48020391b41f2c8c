import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useSearchParams } from 'wouter';
import { graphql } from '../api/graphql.ts';
import { refreshPage } from '../api/query-client.ts';
import { request } from '../api/request.ts';
import { useSendOnce } from '../api/use-send-once.ts';
import { useCourse } from '../shell/course.ts';

const submit = graphql(`
  mutation Submit($input: SubmitInput!) {
    submit(input: $input) {
      id
    }
  }
`);

interface Run {
  source: string;
  practice: boolean;
}

/** The new run's id goes into the address, so that its report survives a reload. */
export function useSubmit(problem: string): UseMutationResult<void, Error, Run> {
  const course = useCourse().slug;
  const [, setSearch] = useSearchParams();
  const sendOnce = useSendOnce();
  return useMutation({
    async mutationFn(run: Run) {
      const { id } = (
        await sendOnce(run, (idempotencyKey) =>
          request(submit, { input: { course, problem, idempotencyKey, ...run } }),
        )
      ).submit;
      setSearch({ run: id }, { replace: true });
      void refreshPage();
    },
  });
}
