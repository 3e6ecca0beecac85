import { allExpressions, allNodes, type Expression, type SqlNode } from '../../model/template.js';

/** The names that a template reads and does not itself introduce. */
export function referencedNames(body: readonly SqlNode[]): Set<string> {
  const free = new Set<string>();
  const visit = (nodes: readonly SqlNode[], bound: Set<string | undefined>): void => {
    for (const node of nodes) {
      for (const part of expressionsOf(node).flatMap(allExpressions)) {
        if (part.kind === 'name' && !bound.has(part.name)) free.add(part.name);
      }
      if (node.kind === 'bind') bound.add(node.name);
      else if (node.kind === 'foreach') visit(node.body, new Set([...bound, node.item, node.index]));
      else if (node.kind === 'choose') {
        for (const { body } of node.branches) visit(body, new Set(bound));
        visit(node.otherwise, new Set(bound));
      } else if ('body' in node) visit(node.body, bound);
    }
  };
  visit(body, new Set());
  return free;
}

/** The names that `<bind>` sets anywhere inside a node. */
export function boundNames(node: SqlNode): Set<string> {
  return new Set([...allNodes([node])].flatMap((inner) => (inner.kind === 'bind' ? inner.name : [])));
}

/** A node's own expressions, without those of its body. */
export function expressionsOf(node: SqlNode): Expression[] {
  if (node.kind === 'choose') return node.branches.map(({ test }) => test);
  if (node.kind === 'foreach') return [node.collection];
  return 'expression' in node ? [node.expression] : [];
}
