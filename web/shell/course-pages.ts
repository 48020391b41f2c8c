// Every page of a course. All but the set list load on demand.
import { lazy, type ComponentType } from 'react';
import { SetsPage } from '../sets/sets-page.tsx';
import type { Course } from './course.ts';

export interface CoursePage {
  path: string;
  /** Its name in the navigation, if it is there. */
  tab?: string;
  component: ComponentType;
}

type Load = () => Promise<{ default: ComponentType }>;

function page(path: string, load: Load, tab?: string): CoursePage {
  return { path, tab, component: lazy(load) };
}

const memberPages: CoursePage[] = [
  { path: '/', tab: 'Sets', component: SetsPage },
  page('/problems/:slug', () => import('../problem/problem-page.tsx')),
  page('/questions/:slug', () => import('../questions/question-page.tsx')),
  page('/submissions', () => import('../submission/history-page.tsx'), 'History'),
  page('/submissions/:id', () => import('../submission/submission-page.tsx')),
];

const staffPages: CoursePage[] = [
  page('/review', () => import('../review/queue-page.tsx'), 'Review'),
  page('/review/:id', () => import('../review/review-page.tsx')),
  page('/similarity', () => import('../similarity/reports-page.tsx'), 'Similarity'),
  page('/similarity/:id', () => import('../similarity/report-page.tsx')),
  page('/regrades', () => import('../regrades/regrades-page.tsx'), 'Regrades'),
  page('/regrades/:id', () => import('../regrades/regrade-page.tsx')),
  page('/gradebook', () => import('../gradebook/gradebook-page.tsx'), 'Gradebook'),
  page('/statistics', () => import('../gradebook/statistics-page.tsx'), 'Statistics'),
  page('/people', () => import('../people/people-page.tsx'), 'People'),
];

const instructorPages: CoursePage[] = [
  page('/people/import', () => import('../people/roster-page.tsx')),
  page('/assignments', () => import('../assignments/assignments-page.tsx'), 'Assignments'),
  page('/assignments/:slug', () => import('../assignments/assignment-page.tsx')),
  page('/drafts', () => import('../drafts/drafts-page.tsx'), 'Drafts'),
  page('/drafts/:slug', () => import('../drafts/draft-page.tsx')),
  page('/audit', () => import('../audit/audit-page.tsx'), 'Audit log'),
  page('/settings', () => import('../courses/settings-page.tsx'), 'Settings'),
];

export function listCoursePages({ isStaff, isInstructor }: Course): CoursePage[] {
  return [...memberPages, ...(isStaff ? staffPages : []), ...(isInstructor ? instructorPages : [])];
}
