// Rewrites docs/problems.md. A test fails while it differs from the problems.
import { writeFileSync } from 'node:fs';
import { problemListPath, renderProblemList } from './render-problem-list.js';

writeFileSync(problemListPath, await renderProblemList());
