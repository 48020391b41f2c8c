import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { listExtensions } from './editor-extensions.ts';
import { setMarks } from './editor-marks.ts';
import type { LineMark } from './line-mark.ts';

interface Props {
  label: string;
  text: string;
  onChange(text: string): void;
  marks: LineMark[];
  isScript?: boolean;
}

export function Editor({ label, text, onChange, marks, isScript = true }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const readText = useEffectEvent(() => text);
  const report = useEffectEvent((next: string) => {
    if (next !== text) onChange(next);
  });

  useEffect(() => {
    const editor = new EditorView({
      parent: host.current!,
      doc: readText(),
      extensions: [
        listExtensions(label, isScript),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) report(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label, isScript]);

  // Text from outside arrives as one edit, so that undo brings back what it replaced.
  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === text) return;
    const changes = { from: 0, to: editor.state.doc.length, insert: text };
    editor.dispatch({ changes, annotations: isolateHistory.of('full') });
  }, [text]);

  useEffect(() => view.current!.dispatch({ effects: setMarks.of(marks) }), [marks]);

  return <div ref={host} className="editor" />;
}
