// Estimates the size of an answer before any of it is made. A field costs 1 each time that it
// would appear. Page sizes may be variables, so this is no validation rule, whose result is cached.
import {
  getArgumentValues,
  getNamedType,
  getNullableType,
  getOperationAST,
  getVariableValues,
  isCompositeType,
  isListType,
  isUnionType,
  Kind,
  type ExecutionArgs,
  type FieldNode,
  type GraphQLNamedType,
  type SelectionSetNode,
} from 'graphql';
import { ApiError } from '../errors.ts';
import { DEFAULT_PAGE_SIZE, MAX_COST, MAX_PAGE_SIZE } from '../limits.ts';
import { indexFragments } from './fragments.ts';

/** A list without pages, such as the checks of a report, is taken to be this long. */
const LIST_LENGTH = 5;
/** Each item of a page is a row to load. */
const ROW_COST = 10;

export function refuseCostly(operation: ExecutionArgs): void {
  const cost = measureCost(operation);
  if (cost <= MAX_COST) return;
  throw new ApiError(
    'BAD_USER_INPUT',
    `The operation costs ${cost}, and the cost limit is ${MAX_COST}. Ask for smaller pages or fewer fields.`,
  );
}

/** For a valid document. What cannot run costs nothing, and execution will say why. */
export function measureCost({
  schema,
  document,
  operationName,
  variableValues,
}: ExecutionArgs): number {
  const operation = getOperationAST(document, operationName);
  if (!operation) return 0;
  const definitions = operation.variableDefinitions ?? [];
  const variables = getVariableValues(schema, definitions, variableValues ?? {}, { maxErrors: 1 });
  if (variables.errors) return 0;
  const fragments = indexFragments(document);

  type Parent = GraphQLNamedType | null | undefined;

  function measureSet(set: SelectionSetNode | undefined, parent: Parent, pageSize = 0): number {
    const costs = (set?.selections ?? []).map((selection) => {
      if (selection.kind === Kind.FIELD) return measureField(selection, parent, pageSize);
      const fragment =
        selection.kind === Kind.INLINE_FRAGMENT ? selection : fragments.get(selection.name.value);
      const condition = fragment?.typeCondition?.name.value;
      const type = condition === undefined ? parent : schema.getType(condition);
      return measureSet(fragment?.selectionSet, type, pageSize);
    });
    return costs.reduce((sum, cost) => sum + cost, 0);
  }

  function measureField(node: FieldNode, parent: Parent, pageSize: number): number {
    const hasFields = isCompositeType(parent) && !isUnionType(parent);
    const field = hasFields ? parent.getFields()[node.name.value] : undefined;
    // Introspection is answered from memory, and has a depth limit of its own.
    if (!field) return 1;
    const type = getNamedType(field.type);
    if (field.args.some(({ name }) => name === 'first')) {
      const size = readPageSize(getArgumentValues(field, node, variables.coerced));
      return 1 + size * ROW_COST + measureSet(node.selectionSet, type, size);
    }
    const length = isListType(getNullableType(field.type)) ? pageSize || LIST_LENGTH : 1;
    return 1 + length * measureSet(node.selectionSet, type);
  }

  return measureSet(operation.selectionSet, schema.getRootType(operation.operation));
}

function readPageSize({ first, last }: Record<string, unknown>): number {
  const sizes = [first, last].filter((size) => typeof size === 'number');
  if (sizes.length === 0) return DEFAULT_PAGE_SIZE;
  return Math.min(Math.max(...sizes, 1), MAX_PAGE_SIZE);
}
