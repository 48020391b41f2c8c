import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { Editor } from '../code/editor.tsx';
import type { LineMark } from '../code/line-mark.ts';
import { readTextFile } from '../files/read-text-file.ts';
import { DropZone } from '../ui/drop-zone.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { Notice } from '../ui/notice.tsx';
import { Pane } from '../ui/pane.tsx';
import { useKeptText } from '../ui/use-kept-text.ts';
import { LatestSubmission } from './latest-submission.tsx';
import { useSubmit } from './use-submit.ts';

const MAX_SOURCE_BYTES = 64 * 1024;

interface Props {
  slug: string;
  starter: string;
  obstacle: string | null;
}

export function Workbench({ slug, starter, obstacle }: Props): ReactNode {
  const { text, setText, isStored } = useKeptText(`code:${slug}`, starter);
  const [marks, setMarks] = useState<LineMark[]>([]);
  const latestId = useSearchParams()[0].get('submission');
  const submit = useSubmit(slug);
  const open = useMutation({
    async mutationFn(files: File[]) {
      if (files.length > 1) throw new Error('A solution is one file. Drop only that.');
      setText(await readTextFile(files[0], MAX_SOURCE_BYTES));
    },
  });
  function run(practice: boolean): void {
    open.reset();
    if (!submit.isPending) submit.mutate({ source: text, practice });
  }
  return (
    <>
      <section
        className="card stack"
        aria-label="Your solution"
        onKeyDown={({ key, ctrlKey, metaKey }) => {
          if (key === 'Enter' && (ctrlKey || metaKey)) run(true);
        }}
      >
        <div className="spread">
          <h2>Your solution</h2>
          <div className="row">
            <FileButton onFiles={open.mutate}>Open a file</FileButton>
            <button
              onClick={() => setText(starter)}
              title="Undo in the editor brings your code back"
            >
              Start over
            </button>
          </div>
        </div>
        <DropZone onFiles={open.mutate}>
          <Editor label="Code" text={text} onChange={setText} marks={marks} />
        </DropZone>
        {!isStored && (
          <Notice tone="warn">
            This browser cannot keep your code. Copy it before you close the tab.
          </Notice>
        )}
        {open.error && <Notice tone="bad">{open.error.message}</Notice>}
        {submit.error && (
          <Notice tone="bad">{submit.error.message} Your code is still here.</Notice>
        )}
        <div className="row">
          <button aria-disabled={submit.isPending} onClick={() => run(true)}>
            Practice
          </button>
          <button
            className="primary"
            disabled={obstacle !== null}
            aria-disabled={submit.isPending}
            onClick={() => run(false)}
          >
            Submit
          </button>
          <small>{obstacle ?? 'Practice runs the sample cases, and costs no attempt.'}</small>
        </div>
        <small>
          Kept in this browser. Drop a file to load it. <kbd>Ctrl</kbd> <kbd>Enter</kbd> practices;{' '}
          <kbd>Esc</kbd> <kbd>Tab</kbd> leaves the editor.
        </small>
      </section>
      {latestId && (
        <Pane key={latestId}>
          <LatestSubmission id={latestId} code={text} onMarks={setMarks} />
        </Pane>
      )}
    </>
  );
}
