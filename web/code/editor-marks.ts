// Marks the lines that a report blames, until the code is edited.
import { StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import type { LineMark } from './line-mark.ts';

class Message extends WidgetType {
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  toDOM(): HTMLElement {
    const element = document.createElement('div');
    element.className = 'line-message';
    element.textContent = this.text;
    return element;
  }
}

export const setMarks = StateEffect.define<LineMark[]>();

function decorate(doc: Text, marks: LineMark[]): DecorationSet {
  const firstOnEachLine = new Map(marks.toReversed().map((mark) => [mark.line, mark]));
  const ranges = [...firstOnEachLine.values()].flatMap(({ line, message }) => {
    const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    return [
      Decoration.line({ class: 'line-blamed' }).range(from),
      Decoration.widget({ widget: new Message(message), block: true, side: 1 }).range(to),
    ];
  });
  return Decoration.set(ranges, true);
}

export const marksField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, docChanged, newDoc }) {
    for (const effect of effects) if (effect.is(setMarks)) return decorate(newDoc, effect.value);
    return docChanged ? Decoration.none : decorations;
  },
  provide: (field) => EditorView.decorations.from(field),
});
