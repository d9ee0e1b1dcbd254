import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { emitEveryUse } from '../test/support/declarations.mjs';
import { ROOT, test } from '../test/support/index.mjs';
import { scratchDirectory } from '../test/support/installed.mjs';
import { CLASSES, methodsOf } from '../test/support/listing.mjs';
import { checkTypes, compile, RESOLUTIONS, TSC } from '../test/support/types.mjs';
import { fromPackages, inProject, output, writeInProject } from './support/programs.mjs';

test('TypeScript 5.0', (t) => checkTypes(t, fromPackages('typescript50/bin/tsc')));

test(`TypeScript ${ts.versionMajorMinor}`, (t) => checkTypes(t, fromPackages('typescript/bin/tsc')));

test(`TypeScript ${ts.versionMajorMinor} emits the declarations of a use of every export`, (t) => {
  t.deepEqual(emitEveryUse(t, fromPackages('typescript/bin/tsc')), [], 'and they compile');
});

/** Asks about a text as an editor would. */
function editorOf(text) {
  const file = writeInProject('editor.mts', text);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: inProject,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '0',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const after = (prefix) => text.indexOf(prefix) + prefix.length;
  return {
    hover: (prefix) => service.getQuickInfoAtPosition(file, after(prefix) - 1),
    struckOut: () =>
      service
        .getSuggestionDiagnostics(file)
        .filter(({ reportsDeprecated }) => reportsDeprecated)
        .map(({ start }) => text.slice(start).split(';')[0]),
    errors: () =>
      service.getSemanticDiagnostics(file).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    completions: (prefix) => service.getCompletionsAtPosition(file, after(prefix)).entries.map(({ name }) => name),
  };
}

/** What an editor says about each of the names, imported from `path`. */
function hovers(path, names) {
  const { hover } = editorOf(`import { ${names} } from '${path}';\n${names.map((name) => `void ${name};`).join('\n')}`);
  return names.map((name) => ts.displayPartsToString(hover(`void ${name};`).documentation));
}

const MAYBE = `import { match, type Maybe } from 'es-typeclasses/prelude';
  declare const m: Maybe<number>;`;

test('completion', (t) => {
  const plain = 'alt chain filter fromJust fromMaybe isJust isNothing map maybe orElse tap toEither toJSON toNullable';
  t.deepEqual(editorOf(`${MAYBE} void m.`).completions('void m.').sort(), plain.split(' '), 'lists the real methods');
});

test('the result of a match', (t) => {
  const { hover } = editorOf(`${MAYBE} const result = match(m, { Just: (x) => x, Nothing: () => String() });`);
  t.equal(ts.displayPartsToString(hover('const result').displayParts), 'const result: string | number');
});

test('attempt is struck out for an async function, and for no other', (t) => {
  const { struckOut } = editorOf(`import { attempt } from 'es-typeclasses/prelude';
    attempt(async () => 1); attempt(() => 1); attempt(() => JSON.parse('')); attempt((): never => { throw 1 });`);
  t.deepEqual(struckOut(), ['attempt(async () => 1)']);
});

const ORDER = `import { construct, Field, MaybeTR, Nothing, Type, update, type ValueOf } from 'es-typeclasses/prelude';
  const OrderTR = Type('Order', [{ Order: {
    id: Number, name: String, paid: Boolean, at: Date, cents: BigInt, tags: [String],
    note: Field.optional(String), code: Field.of(MaybeTR, String),
  } }]);
  const order = OrderTR.Order(1)('a')(true)(new Date())(1n)([])(undefined)(Nothing);
  interface Order extends ValueOf<typeof OrderTR> {}
  const named: Order = order;
  const updated = update(named, { id: 2 });`;

test("a described value shows its constructor and its fields' own types", (t) => {
  const { hover, errors, completions } = editorOf(
    `${ORDER} const wrong: number = order; construct(OrderTR.Order, { });`,
  );
  const textOf = (prefix) => ts.displayPartsToString(hover(prefix).displayParts).replace(/\s+/g, ' ');
  const fields =
    'id: number; name: string; paid: boolean; at: Date; cents: bigint; tags: readonly string[]; note: Optional<string>; code: Maybe<string>;';
  const type = `Variant<"Order", { Order: { ${fields} }; }, unknown, never>`;
  t.equal(textOf('const order'), `const order: ${type}`);
  t.equal(errors()[0], `Type '${type}' is not assignable to type 'number'.`);
  t.equal(textOf('const updated'), 'const updated: Order', 'or the name of an interface');
  t.deepEqual(completions('construct(OrderTR.Order, { ').sort(), 'at cents code id name note paid tags'.split(' '));
});

const COMPILERS = { 5: fromPackages('typescript/bin/tsc'), 7: TSC };

test('a match that lacks a case', (t) => {
  writeInProject('lacking.mts', `${MAYBE} match(m, { Just: (x) => x });`);
  for (const [version, tsc] of Object.entries(COMPILERS)) {
    t.match(compile(tsc, ['lacking.mts'], RESOLUTIONS.nodenext), /Property 'Nothing' is missing/, `on ${version}`);
  }
});

test('a wrong field names the type that it needs, and a misspelt one is named', (t) => {
  const uses = {
    "update(order, { id: 'a' })": "'string' is not assignable to type 'number'",
    'update(order, { nmae: 1 })': 'NoSuchField<"nmae">',
    'construct(Line, { sku: 1 })': "'number' is not assignable to type 'string'",
    "construct(Line, { sku: 'a', nots: 'b' })": 'NoSuchField<"nots">',
    'construct(Line, {})': "Property 'sku' is missing",
  };
  const line = "const { Line } = Type('Line', [{ Line: { sku: String, note: Field.optional(String) } }])";
  writeInProject('fields.mts', [ORDER, line, ...Object.keys(uses)].join(';\n'));
  for (const [version, tsc] of Object.entries(COMPILERS)) {
    const errors = compile(tsc, ['fields.mts'], RESOLUTIONS.nodenext)
      .split(/^fields\.mts/m)
      .slice(1);
    t.deepEqual(
      Object.values(uses).filter((text, i) => !errors[i]?.includes(text)),
      [],
      `on ${version}`,
    );
  }
});

test('an async step is told to use Do', (t) => {
  const steps = [
    'm.chain(step)',
    'm.orElse(step)',
    'e.chain(step)',
    'e.orElse(step)',
    'e[_chain_](step)',
    'chain(e, step)',
  ];
  const head = `${MAYBE} import { _chain_, Right, type Either } from 'es-typeclasses/prelude';
    import { chain } from 'es-typeclasses/pure';
    declare const e: Either<string, number>;`;
  writeInProject('async.mts', [head, ...steps.map((each) => each.replace('step', 'async () => Right(1)'))].join(';\n'));
  for (const [version, tsc] of Object.entries(COMPILERS)) {
    const errors = compile(tsc, ['async.mts'], RESOLUTIONS.nodenext)
      .split(/^async\.mts/m)
      .slice(1);
    const told = errors.map((error) => error.includes('To await a step, use Do'));
    t.deepEqual(
      told,
      steps.map(() => true),
      `on ${version}`,
    );
  }
});

test('the users-and-orders program takes no more instantiations than its twin in purify-ts', (t) => {
  const options = '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --extendedDiagnostics';
  for (const [version, tsc] of Object.entries(COMPILERS)) {
    const [ours, theirs] = ['examples/users-and-orders.mts', 'ecosystem/support/users-and-orders.purify.mts']
      .map((file) => output(process.execPath, [tsc, ...options.split(' '), join(ROOT, file)], scratchDirectory()))
      .map((text) => Number(text.match(/Instantiations: +(\d+)/)[1]));
    t.ok(ours <= theirs, `${ours} to ${theirs}, on TypeScript ${version}`);
  }
});

test('hovering', (t) => {
  const names = methodsOf(Object.keys(CLASSES).join(' ')).map(({ name }) => name);
  const onKeys = hovers(
    'es-typeclasses/prelude',
    names.map((name) => `_${name}_`),
  );
  const lacking = names.filter((name, i) => !new RegExp(`^\`${name} :: [^\`]+\`\\s.+\\.$`, 's').test(onKeys[i]));
  t.deepEqual(lacking, [], 'each key shows its signature, and what it does');

  for (const path of ['prelude', 'pure', 'zip-array', 'aviary', 'parser', 'testing'].map(
    (entry) => `es-typeclasses/${entry}`,
  )) {
    const exported = Object.keys(createRequire(inProject('editor.mts'))(path));
    const texts = hovers(path, exported);
    t.deepEqual(
      exported.filter((_, i) => !texts[i]),
      [],
      `each export of ${path} is described`,
    );
  }
});
