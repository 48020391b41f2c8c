import { Option } from 'commander';

export interface CourseOption {
  course?: string;
}

export function createCourseOption(): Option {
  return new Option('--course <slug>', 'the course, if you have several');
}

/** For a suggested command, which must stay in the course that this one named. */
export function repeatCourseFlag({ course }: CourseOption): string[] {
  return course ? ['--course', course] : [];
}
