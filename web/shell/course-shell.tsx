import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { CourseNavigation } from './course-navigation.tsx';
import { listCoursePages } from './course-pages.ts';
import { CourseContext } from './course.ts';
import { Frame } from './frame.tsx';
import { NotFoundPage } from './not-found-page.tsx';
import { useViewer } from './viewer.ts';

export function CourseShell({ slug }: { slug: string }): ReactNode {
  const { courses, isAdmin } = useViewer();
  const found = courses.find((course) => course.slug === slug);
  if (!found) {
    return (
      <Frame>
        <NotFoundPage />
      </Frame>
    );
  }
  const isInstructor = isAdmin || found.viewerRole === 'INSTRUCTOR';
  const course = { ...found, isInstructor, isStaff: isInstructor || found.viewerRole === 'TA' };
  const pages = listCoursePages(course);
  return (
    <CourseContext value={course}>
      <Frame title={course.title} navigation={<CourseNavigation pages={pages} />}>
        <Switch>
          {pages.map(({ path, component }) => (
            <Route key={path} path={path} component={component} />
          ))}
          <Route component={NotFoundPage} />
        </Switch>
      </Frame>
    </CourseContext>
  );
}
