import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { graphql } from '../api/graphql.ts';
import { useRead } from '../api/use-read.ts';
import { Markdown } from '../markdown/markdown.tsx';
import { ItemHistory } from '../sets/item-history.tsx';
import { ItemLead } from '../sets/item-lead.tsx';
import { useItem } from '../sets/use-item.ts';
import { useCourse } from '../shell/course.ts';
import { Page } from '../ui/page.tsx';
import { Workbench } from './workbench.tsx';

const problemQuery = graphql(`
  query Problem($course: String!, $slug: String!) {
    course(slug: $course) {
      problem(slug: $slug) {
        title
        statement
        starter
      }
    }
  }
`);

export default function ProblemPage(): ReactNode {
  const { slug } = useParams<{ slug: string }>();
  const { problem } = useRead(problemQuery, { course: useCourse().slug, slug }).course;
  const placed = useItem(slug);
  return (
    <Page title={problem.title} lead={placed && <ItemLead placed={placed} />} width="wide">
      <div className="halves">
        <article className="card stack" aria-label="Statement">
          <Markdown text={problem.statement} />
        </article>
        <div className="stack">
          <Workbench slug={slug} starter={problem.starter} obstacle={placed?.obstacle ?? null} />
          <ItemHistory title="Your submissions" slug={slug} />
        </div>
      </div>
    </Page>
  );
}
