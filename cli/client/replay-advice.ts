import { listBundledFolders } from '../../grader/packages/bundled.ts';
import { readProblemFolder } from '../../grader/packages/folder.ts';
import { formatCommand } from '../format-command.ts';
import type { ReplayAdvice } from '../text/report.ts';

interface Graded {
  slug: string;
  problemVersion: string;
  file: string;
  pageUrl: string;
}

/** `replay` knows only the bundled problems, so any other version is replayed in the web app. */
export async function chooseReplayAdvice(graded: Graded): Promise<ReplayAdvice> {
  const { slug, problemVersion, file, pageUrl } = graded;
  const folder = (await listBundledFolders()).get(slug);
  const bundled = folder === undefined ? undefined : await readProblemFolder(folder);
  if (bundled?.version !== problemVersion) return () => pageUrl;
  return (trial) => formatCommand('replay', slug, file, '--trial', trial);
}
