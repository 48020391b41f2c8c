import type { ReactNode } from 'react';
import { Link, Redirect } from 'wouter';
import { useViewer } from '../shell/viewer.ts';
import { Empty } from '../ui/empty.tsx';
import { Page } from '../ui/page.tsx';
import { NewCourse } from './new-course.tsx';
import { ROLE_NAMES } from './roles.ts';

export function CoursesPage(): ReactNode {
  const { courses, isAdmin } = useViewer();
  if (courses.length === 1 && !isAdmin) {
    return <Redirect href={`/courses/${courses[0].slug}`} replace />;
  }
  return (
    <Page title="Your courses" actions={isAdmin && <NewCourse />}>
      {courses.length === 0 && (
        <Empty title="No courses yet">
          {isAdmin ? 'Create the first one.' : 'Ask your instructor for an invitation link.'}
        </Empty>
      )}
      <div className="tiles">
        {courses.map(({ slug, title, viewerRole }) => (
          <Link key={slug} href={`/courses/${slug}`} className="card">
            <h2>{title}</h2>
            <span className="muted">{viewerRole ? ROLE_NAMES[viewerRole] : 'Administrator'}</span>
          </Link>
        ))}
      </div>
    </Page>
  );
}
