import type { ReactNode } from 'react';
import { change } from '../api/change.ts';
import { graphql } from '../api/graphql.ts';
import { Markdown } from '../markdown/markdown.tsx';
import { useCourse } from '../shell/course.ts';
import type { Submission } from '../submission/use-submission.ts';
import { countOf } from '../text/numbers.ts';
import { Card } from '../ui/card.tsx';
import { Choice } from '../ui/choice.tsx';
import type { Fields } from '../ui/fields.ts';
import { Form } from '../ui/form.tsx';

const gradeAnswer = graphql(`
  mutation GradeAnswer($input: GradeAnswerInput!) {
    gradeAnswer(input: $input) {
      id
    }
  }
`);

interface Props {
  submission: Submission;
  items: { text: string; points: number }[];
}

export function Rubric({ submission: { id, earnedItems }, items }: Props): ReactNode {
  const { isStaff } = useCourse();
  const save = (fields: Fields): Promise<unknown> =>
    change(gradeAnswer, { submission: id, earnedItems: fields.all('earned').map(Number) });
  const list = (
    <fieldset className="options" disabled={!isStaff}>
      <legend>What the answer does</legend>
      {items.map(({ text, points }, index) => (
        <Choice
          key={index}
          name="earned"
          value={index}
          defaultChecked={earnedItems?.includes(index)}
          aria-keyshortcuts={index < 9 ? String(index + 1) : undefined}
        >
          <strong>{index + 1}</strong> <Markdown text={text} isInline />{' '}
          <small>{countOf(points, 'point')}</small>
        </Choice>
      ))}
    </fieldset>
  );
  return (
    <Card title="Rubric">
      {isStaff ? (
        <Form submit="Save the grade" onSubmit={save} done="Saved.">
          {list}
        </Form>
      ) : (
        list
      )}
    </Card>
  );
}
