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
import { AnswerForm } from './answer-form.tsx';
import { KeyCard } from './key-card.tsx';
import { questionFragment } from './question.ts';

const questionQuery = graphql(
  `
    query Question($course: String!, $slug: String!) {
      course(slug: $course) {
        question(slug: $slug) {
          ...FullQuestion
        }
      }
    }
  `,
  [questionFragment],
);

export default function QuestionPage(): ReactNode {
  const { slug } = useParams<{ slug: string }>();
  const { question } = useRead(questionQuery, { course: useCourse().slug, slug }).course;
  const placed = useItem(slug);
  return (
    <Page title={question.title} lead={placed && <ItemLead placed={placed} />}>
      <article className="card stack" aria-label="Question">
        <Markdown text={question.prompt} />
        <AnswerForm question={question} obstacle={placed?.obstacle ?? null} />
      </article>
      <KeyCard question={question} />
      <ItemHistory title="Your answers" slug={slug} />
    </Page>
  );
}
