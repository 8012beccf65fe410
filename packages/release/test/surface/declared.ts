// Reads the names that a built declaration file exports, and the members of its classes and interfaces.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAst } from "rolldown/parseAst";

function statementsOf(file) {
  return parseAst(readFileSync(file, "utf8"), { lang: "dts" }).body;
}

function exportsOf(file) {
  return statementsOf(file)
    .filter(({ type }) => type === "ExportNamedDeclaration")
    .flatMap(({ specifiers }) => specifiers);
}

/** Own and inherited members of the declaration that `name` means in `file`. */
function membersOf(file, name) {
  return statementsOf(file).flatMap((statement) => {
    if (statement.type === "ImportDeclaration") {
      const imported = statement.specifiers.find(({ local }) => local.name === name)?.imported.name;
      if (imported === undefined) return [];
      const chunk = join(dirname(file), statement.source.value.replace(/\.js$/, ".d.ts"));
      return membersOf(chunk, exportsOf(chunk).find(({ exported }) => exported.name === imported).local.name);
    }
    if (statement.id?.name !== name) return [];
    const members = statement.body?.body ?? statement.typeAnnotation?.members ?? [];
    const parents = statement.extends?.map(({ expression }) => expression) ?? [statement.superClass];
    return [
      ...members
        .filter(({ key, accessibility }) => key?.type === "Identifier" && accessibility !== "private")
        .map((member) => `${member.static ? "." : "#"}${member.key.name}`),
      ...parents.flatMap((parent) => (parent ? membersOf(file, parent.name) : [])),
    ];
  });
}

/** Such as `KllSketch`, `KllSketch.fromBytes` and `KllSketch#add`. */
export function declaredNames(file) {
  return exportsOf(file).flatMap(({ local, exported }) =>
    ["", ...membersOf(file, local.name)].map((member) => exported.name + member),
  );
}
