import { graphql, type ResultOf } from '../api/graphql.ts';

export const itemGradeFragment = graphql(`
  fragment Item on ItemGrade {
    slug
    title
    points
    maxPoints
    attemptsUsed
    attemptsLeft
    explanation
    counted {
      id
    }
    override {
      score
      reason
    }
  }
`);

export const setsQuery = graphql(
  `
    query Sets($course: String!) {
      course(slug: $course) {
        graceDays
        problemSets {
          slug
          isReleased
          latePenalty
          countedAttempt
          problems {
            slug
          }
        }
        viewerGrades {
          points
          maxPoints
          graceDaysLeft
          sets {
            slug
            title
            dueAt
            closeAt
            isClosed
            points
            maxPoints
            items {
              ...Item
            }
          }
        }
      }
    }
  `,
  [itemGradeFragment],
);

type CourseSets = ResultOf<typeof setsQuery>['course'];

export type ItemGrade = ResultOf<typeof itemGradeFragment>;
export type SetGrade = CourseSets['viewerGrades']['sets'][number];
export type SetRules = CourseSets['problemSets'][number];
