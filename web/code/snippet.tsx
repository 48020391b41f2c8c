import type { ReactNode } from 'react';
import { highlightLines } from './highlight-lines.tsx';

export function Snippet({ text, language }: { text: string; language: string }): ReactNode {
  const isScript = ['ts', 'js', 'typescript', 'javascript'].includes(language);
  return <pre>{isScript ? highlightLines(text).map((line) => [line, '\n']) : text}</pre>;
}
