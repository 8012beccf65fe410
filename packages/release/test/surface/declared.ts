// Reads a built declaration file: the names that it exports, and every declaration that they lead to.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAst } from "rolldown/parseAst";

const parsed = new Map();

function moduleAt(file) {
  if (!parsed.has(file)) {
    const source = readFileSync(file, "utf8");
    parsed.set(file, { source, statements: parseAst(source, { lang: "dts" }).body });
  }
  return parsed.get(file);
}

function exportsOf(file) {
  return moduleAt(file)
    .statements.filter(({ type }) => type === "ExportNamedDeclaration")
    .flatMap(({ specifiers }) => specifiers);
}

/** What `name` means in `file`: several declarations, for an overloaded function. */
function resolve(file, name) {
  const { source, statements } = moduleAt(file);
  return statements.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration") {
      return (statement.declarations ?? [statement])
        .filter(({ id }) => id?.name === name)
        .map((node) => ({ file, source, node }));
    }
    const imported = statement.specifiers.find(({ local }) => local.name === name)?.imported.name;
    if (imported === undefined || !statement.source.value.startsWith(".")) return [];
    const chunk = join(dirname(file), statement.source.value.replace(/\.js$/, ".d.ts"));
    return resolve(chunk, exportsOf(chunk).find(({ exported }) => exported.name === imported).local.name);
  });
}

/** Own and inherited public members, each with the file and source that it stands in. */
export function membersOf({ file, source, node }) {
  const own = node.body?.body ?? node.typeAnnotation?.members ?? [];
  const parents = node.extends?.map(({ expression }) => expression) ?? [node.superClass];
  return [
    ...own
      .filter(({ key }) => key?.type === "Identifier")
      .filter(({ accessibility }) => accessibility !== "private")
      .map((member) => ({ file, source, node: member })),
    ...parents.flatMap((parent) => (parent ? resolve(file, parent.name).flatMap(membersOf) : [])),
  ];
}

export function memberName({ node }) {
  return `${node.static ? "." : "#"}${node.key.name}`;
}

/** Such as `KllSketch`, `KllSketch.fromBytes` and `KllSketch#add`. */
export function declaredNames(file) {
  return exportsOf(file).flatMap(({ local, exported }) =>
    ["", ...resolve(file, local.name).flatMap(membersOf).map(memberName)].map((tail) => exported.name + tail),
  );
}

function referencesIn(node) {
  if (node === null || typeof node !== "object") return [];
  const name = node.typeName?.name ?? node.exprName?.name;
  return [...(name ? [name] : []), ...Object.values(node).flatMap(referencesIn)];
}

/** The files' exports, and the unexported types that their signatures mention. */
export function declarationsIn(files) {
  const exported = files.flatMap((file) =>
    exportsOf(file).flatMap(({ local, exported }) =>
      resolve(file, local.name).map((declaration) => ({ ...declaration, name: exported.name })),
    ),
  );
  const found = [...exported];
  for (const declaration of found) {
    for (const { file, node } of [declaration, ...membersOf(declaration)]) {
      for (const other of referencesIn(node).flatMap((name) => resolve(file, name))) {
        if (!found.some(({ node }) => node === other.node))
          found.push({ ...other, name: other.node.id.name });
      }
    }
  }
  return found;
}
