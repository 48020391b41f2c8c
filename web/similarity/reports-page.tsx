import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { isPending } from '../api/polling.ts';
import { useList } from '../api/use-list.ts';
import { ProblemSelect } from '../courses/problem-select.tsx';
import { useCourse } from '../shell/course.ts';
import { formatConstant } from '../text/constants.ts';
import { DialogForm } from '../ui/dialog-form.tsx';
import { Empty } from '../ui/empty.tsx';
import type { Fields } from '../ui/fields.ts';
import { More } from '../ui/more.tsx';
import { Page } from '../ui/page.tsx';
import { Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

const reportsQuery = graphql(`
  query SimilarityReports($course: String!, $after: String) {
    course(slug: $course) {
      similarityReports(after: $after) {
        nodes {
          id
          createdAt
          status
          submissionCount
          problem {
            title
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const requestReport = graphql(`
  mutation RequestSimilarityReport($input: RequestSimilarityReportInput!) {
    requestSimilarityReport(input: $input) {
      id
    }
  }
`);

export default function ReportsPage(): ReactNode {
  const course = useCourse().slug;
  const list = useList(
    reportsQuery,
    { course },
    (data) => data.course.similarityReports,
    (item) => isPending(item),
  );
  const [, navigate] = useLocation();
  async function compare(fields: Fields): Promise<void> {
    const started = await change(requestReport, { course, problem: fields.text('problem') });
    navigate(`/similarity/${started.requestSimilarityReport.id}`);
  }
  const start = (
    <DialogForm label="New comparison" submit="Compare" onSubmit={compare}>
      <ProblemSelect required />
    </DialogForm>
  );
  return (
    <Page
      title="Similarity"
      lead="Each student’s counted attempt, against the others and the reference."
      actions={start}
    >
      {list.items.length === 0 ? (
        <Empty title="No comparisons yet">Starter code, names and layout are ignored.</Empty>
      ) : (
        <Table
          label="Comparisons"
          rows={list.items}
          columns={[
            {
              title: 'Problem',
              cell: ({ id, problem }) => <Link href={`/similarity/${id}`}>{problem.title}</Link>,
            },
            { title: 'Made', cell: ({ createdAt }) => <Time at={createdAt} /> },
            { title: 'Status', cell: ({ status }) => formatConstant(status) },
            { title: 'Attempts', kind: 'number', cell: ({ submissionCount }) => submissionCount },
          ]}
        />
      )}
      <More list={list} />
    </Page>
  );
}
