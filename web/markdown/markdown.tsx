import { createElement, memo, type ReactNode } from 'react';
import { Snippet } from '../code/snippet.tsx';
import { Formula } from './formula.tsx';
import { parseInlineMarkdown, parseMarkdown, type MarkdownNode } from './parse-markdown.ts';

interface Props {
  text: string;
  isInline?: boolean;
}

export const Markdown = memo(function Markdown({ text, isInline }: Props): ReactNode {
  if (isInline) return <span>{parseInlineMarkdown(text).map(renderNode)}</span>;
  return <div className="prose">{parseMarkdown(text).map(renderNode)}</div>;
});

function renderNode(node: MarkdownNode, key: number): ReactNode {
  switch (node.kind) {
    case 'text':
      return node.text;
    case 'math':
      return <Formula key={key} tex={node.tex} isDisplay={node.isDisplay} />;
    case 'code':
      return <Snippet key={key} text={node.text} language={node.language} />;
    case 'link':
      return (
        <a key={key} href={node.href} target="_blank" rel="noreferrer">
          {node.children.map(renderNode)}
        </a>
      );
    case 'element': {
      const { tag, start, children } = node;
      const tabIndex = tag === 'table' ? 0 : undefined;
      return createElement(
        tag,
        { key, start, tabIndex },
        children.length > 0 ? children.map(renderNode) : undefined,
      );
    }
  }
}
