// Reads doc comments, which exist only in the source's text, with a parser.
import { readFileSync } from 'node:fs';
import { parse } from '@babel/parser';

const docOf = (node) =>
  node.leadingComments
    ?.at(-1)
    .value.split('\n')
    .map((line) => line.trim().slice(1).trim())
    .join(' ')
    .trim();

/** Each interface and constant that a file exports: its name, its doc comment and its syntax. */
export const exportsOf = (file) =>
  parse(readFileSync(file, 'utf8'), { sourceType: 'module', plugins: ['typescript'] })
    .program.body.filter(({ declaration }) => declaration)
    .map((node) => {
      const syntax = node.declaration.declarations?.[0] ?? node.declaration;
      return { name: syntax.id.name, doc: docOf(node), syntax };
    });

/** For each interface that extends `Methods<X>` or `StrongMethods<X>`: the name of X, and its members' comments. */
export function signaturesIn(file) {
  const all = exportsOf(file);
  return all.flatMap(({ name, syntax }) => {
    const base = syntax.extends?.find(({ expression }) => ['Methods', 'StrongMethods'].includes(expression.name));
    if (!base) return [];
    const signatures = base.typeParameters.params[0].typeName.name;
    const members = all.find((each) => each.name === signatures).syntax.body.body;
    return { name, signatures, docs: new Map(members.map((member) => [member.key.name, docOf(member)])) };
  });
}
