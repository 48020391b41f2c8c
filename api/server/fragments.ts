// Fragments that each spread the next one twice make a short text stand for billions of fields,
// and some of GraphQL's own rules would walk through them all.
import {
  GraphQLError,
  Kind,
  type ASTVisitor,
  type DocumentNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
  type ValidationContext,
} from 'graphql';
import { MAX_SELECTIONS } from '../limits.ts';

export function indexFragments({ definitions }: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

export function limitExpansion(context: ValidationContext): ASTVisitor {
  return {
    Document(document) {
      if (isSmallEnough(document)) return undefined;
      context.reportError(
        new GraphQLError(
          `With its fragments written out, the operation exceeds the limit of ${MAX_SELECTIONS} ` +
            'selections. Ask for less, and let no fragment spread itself.',
        ),
      );
      // This takes the document away from the other rules.
      return null;
    },
  };
}

function isSmallEnough(document: DocumentNode): boolean {
  const fragments = indexFragments(document);
  const reached = new Set<SelectionSetNode>();
  let room = MAX_SELECTIONS;

  function fits(root: SelectionSetNode): boolean {
    const pending = [root];
    for (let set = pending.pop(); set; set = pending.pop()) {
      reached.add(set);
      room -= set.selections.length;
      if (room < 0) return false;
      for (const node of set.selections) {
        const holder = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
        if (holder?.selectionSet) pending.push(holder.selectionSet);
      }
    }
    return true;
  }

  // The rules also look at fragments that no operation uses.
  return [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION].every((kind) =>
    document.definitions.every(
      (node) =>
        node.kind !== kind ||
        !('selectionSet' in node) ||
        reached.has(node.selectionSet) ||
        fits(node.selectionSet),
    ),
  );
}
