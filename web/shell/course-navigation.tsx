import { useEffect, useRef, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { CoursePage } from './course-pages.ts';

export function CourseNavigation({ pages }: { pages: CoursePage[] }): ReactNode {
  const [location] = useLocation();
  const bar = useRef<HTMLElement>(null);
  useEffect(() => {
    bar.current
      ?.querySelector('[aria-current]')
      ?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [location]);
  const isCurrent = (path: string): boolean => `${location}/`.startsWith(`${path}/`);
  return (
    <nav ref={bar} className="tabs" aria-label="Course">
      {pages
        .filter(({ tab }) => tab)
        .map(({ path, tab }) => (
          <Link key={path} href={path} aria-current={isCurrent(path) ? 'page' : undefined}>
            {tab}
          </Link>
        ))}
    </nav>
  );
}
