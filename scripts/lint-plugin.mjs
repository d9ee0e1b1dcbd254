// An oxlint rule for the code that an installed method can reach. What runs at load, outside any function, is free.
const isInFunction = (node) => !!node.parent && (/Function/.test(node.parent.type) || isInFunction(node.parent));

const isInType = ({ parent }) =>
  /^TS(Type|Qualified|Property|Method)/.test(parent?.type) || (parent && isInType(parent));

const CONSTANTS = ['undefined', 'NaN', 'Infinity', 'arguments'];

function create(context) {
  const refuse = (node, message) => isInFunction(node) && !isInType(node) && context.report({ node, message });
  const iterates = (node) => refuse(node, 'This calls the array iterator, which other code can replace.');
  return {
    Program() {
      for (const scope of context.sourceCode.scopeManager.scopes) {
        for (const { identifier, resolved } of scope.references) {
          const isGlobal = !resolved?.defs.length && !CONSTANTS.includes(identifier.name);
          if (isGlobal) refuse(identifier, `Other code can replace ${identifier.name}. Take it from src/realm.`);
        }
      }
    },
    ForOfStatement: iterates,
    ArrayPattern: iterates,
    SpreadElement: (node) => node.parent.type !== 'ObjectExpression' && iterates(node),
  };
}

export default { meta: { name: 'realm' }, rules: { 'captured-built-ins': { create } } };
