import { Parser } from 'saxen';

type GetAttribute = (name: string) => string | undefined;

interface Visitor {
  open?: (tag: string, getAttribute: GetAttribute) => void;
  /** `text` is what stood since the last opening tag. */
  close?: (tag: string, text: string) => void;
}

/** Names come without namespace prefixes, and no declared entity is ever expanded. */
export function walkXml(xml: string | undefined, { open, close }: Visitor): void {
  if (xml === undefined) return;
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (tag, getAttributes, decode) => {
    text = '';
    open?.(dropPrefix(tag), (name) => {
      const found = Object.entries(getAttributes()).find(([key]) => dropPrefix(key) === name);
      return found && decode(found[1]);
    });
  });
  parser.on('text', (more, decode) => (text += decode(more)));
  parser.on('cdata', (more) => (text += more));
  parser.on('closeTag', (tag) => {
    close?.(dropPrefix(tag), text);
    text = '';
  });
  parser.parse(xml);
}

function dropPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
