// The values that a script declares, worked out from its syntax. Nothing in it is ever run.
import { parse, type AnyNode } from 'acorn';
import { StorymapError, messageOf } from '../../base/errors.ts';
import { isObject, listOf, objectOf } from '../files/json.ts';

/** Variables that are built from one another could otherwise double a value's size with every line. */
const MAX_LENGTH = 1_000_000;

/** What each top-level statement declares, assigns or exports. Functions, calls and the like come as `undefined`. */
export function valuesInScript(name: string, source: string): unknown[] {
  const variables = new Map<string, unknown>();
  function bounded<T extends { length: number }>(value: T): T {
    if (value.length > MAX_LENGTH)
      throw new StorymapError(`${name} is too large: one of its values is over a million long.`);
    return value;
  }
  const isPlain = (value: unknown): value is string | number =>
    typeof value === 'string' || typeof value === 'number';
  const keyOf = (key: AnyNode, computed: boolean): string => {
    const value = !computed && key.type === 'Identifier' ? key.name : valueOf(key);
    return isPlain(value) ? String(value) : '';
  };

  function valueOf(node: AnyNode | null | undefined): unknown {
    switch (node?.type) {
      case 'Literal':
        return node.regex ? undefined : node.value;
      case 'Identifier':
        return variables.get(node.name);
      case 'TemplateLiteral': {
        const parts = node.expressions.map(valueOf);
        return bounded(
          node.quasis.map(({ value }, i) => `${value.cooked}${isPlain(parts[i]) ? parts[i] : ''}`).join(''),
        );
      }
      case 'ArrayExpression':
        return bounded(
          node.elements.flatMap((each) =>
            each?.type === 'SpreadElement' ? listOf(valueOf(each.argument)) : [valueOf(each)],
          ),
        );
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.flatMap((each) =>
            each.type === 'SpreadElement'
              ? Object.entries(objectOf(valueOf(each.argument)))
              : [[keyOf(each.key, each.computed), valueOf(each.value)]],
          ),
        );
      case 'MemberExpression': {
        const [holder, key] = [valueOf(node.object), keyOf(node.property, node.computed)];
        return (isObject(holder) || Array.isArray(holder)) && Object.hasOwn(holder, key)
          ? Reflect.get(holder, key)
          : undefined;
      }
      case 'UnaryExpression': {
        const value = valueOf(node.argument);
        if (node.operator === '!') return !value;
        return isPlain(value) && '+-'.includes(node.operator)
          ? Number(value) * (node.operator === '-' ? -1 : 1)
          : undefined;
      }
      case 'BinaryExpression': {
        const [left, right] = [valueOf(node.left), valueOf(node.right)];
        if (typeof left === 'number' && typeof right === 'number') {
          return (
            { '+': left + right, '-': left - right, '*': left * right, '/': left / right } as Record<
              string,
              number
            >
          )[node.operator];
        }
        // A text that has a part which cannot be known keeps the rest.
        const parts = [left, right].filter(isPlain);
        return node.operator === '+' && parts.some((part) => typeof part === 'string')
          ? bounded(parts.join(''))
          : undefined;
      }
      default:
        return undefined;
    }
  }

  function declared(node: AnyNode | null | undefined): unknown[] {
    if (node?.type === 'ExportNamedDeclaration') return declared(node.declaration);
    if (node?.type === 'ExportDefaultDeclaration') return [valueOf(node.declaration)];
    if (node?.type === 'VariableDeclaration')
      return node.declarations.map(({ id, init }) => assign(id, init));
    const expression = node?.type === 'ExpressionStatement' ? node.expression : undefined;
    return expression?.type === 'AssignmentExpression' ? [assign(expression.left, expression.right)] : [];
  }

  function assign(target: AnyNode, node: AnyNode | null | undefined): unknown {
    const value = valueOf(node);
    if (target.type === 'Identifier') variables.set(target.name, value);
    return value;
  }

  try {
    return parse(source, { ecmaVersion: 'latest', allowImportExportEverywhere: true }).body.flatMap(declared);
  } catch (error) {
    if (error instanceof StorymapError) throw error;
    throw new StorymapError(`${name} is not valid JavaScript: ${messageOf(error)}.`);
  }
}
