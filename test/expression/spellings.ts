// Writes a tree in each spelling. `pick` chooses among the forms that a spelling has.
import type { FunctionInfo } from '../../bindings/index.js';
import type { Node } from './evaluate.js';

export type Pick = <T>(...choices: T[]) => T;
type Spell = (node: Node, inner: (node: Node) => unknown) => unknown;

export function createSpellings(functions: FunctionInfo[], pick: Pick) {
  const infoOf = (node: Node) => functions.find(({ id }) => id === node.type)!;
  const nameOf = (node: Node) => pick(node.type, ...infoOf(node).other_ids);

  const tree: Spell = (node, inner) => (node.args ? { type: nameOf(node), args: node.args.map(inner) } : node);

  const call: Spell = (node, inner) => {
    const args = node.args?.map(inner) ?? [node.value];
    return { [nameOf(node)]: args.length === 1 && !Array.isArray(args[0]) ? pick(args, args[0]) : args };
  };

  const named: Spell = (node, inner) => {
    const entries = infoOf(node).parameters.flatMap(({ name, variadic }, place) => {
      if (!node.args || variadic) return [[name, node.args?.slice(place).map(inner) ?? node.value]];
      const arg = node.args[place];
      return arg ? [[name, arg.type === 'list' ? pick(inner(arg), arg.args!.map(inner)) : inner(arg)]] : [];
    });
    const keys = Object.fromEntries(entries);
    return pick({ [nameOf(node)]: keys }, { type: nameOf(node), ...keys });
  };

  /** Only a column followed by literals has this spelling. */
  const predicate: Spell = (node, inner) => {
    const [first, ...rest] = node.args ?? [];
    const isList = rest[0]?.type === 'list';
    const literals = isList ? rest[0]!.args! : rest;
    if (first?.type !== 'column' || literals.some(({ type }) => type !== 'literal')) return call(node, inner);
    const values = literals.map(({ value }) => value);
    const keys = {
      column: first.value,
      ...(isList || rest.length > 1 ? { parameters: values } : { parameter: values[0] }),
    };
    const plainId = node.type.replace('_case_insensitive', '');
    return pick(
      { [nameOf(node)]: keys },
      { [plainId]: { ...keys, case_sensitive: plainId === node.type && undefined } },
    );
  };

  const mixed: Spell = (node, inner) => pick(tree, call, named, predicate)(node, inner);

  return Object.entries({ tree, call, named, predicate, mixed }).map(([name, spell]) => {
    const write = (node: Node) => spell(node, write);
    return { name, write };
  });
}
