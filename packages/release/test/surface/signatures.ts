// Breaks signatures into facts, one a line, such that accepting more only adds lines: a new optional
// parameter, a new option, another member of a union. Accepting less, or returning something else, takes one away.

import { declarationsIn, memberName, membersOf } from "./declared.js";

/** Without comments, layout, or the suffix by which the bundler keeps two names apart. */
function plain(text) {
  return text
    .replace(/\/\*\*.*?\*\//gs, "")
    .replace(/\$\d+\b/g, "")
    .replace(/\s+/g, " ");
}

function textOf(source, node) {
  return node ? plain(source.slice(node.start, node.end)) : "";
}

function typeFacts(subject, source, type) {
  if (type === undefined) return [];
  if (type.type === "TSFunctionType") return callFacts(subject, source, type);
  return choicesOf(source, type).map((choice) => `${subject} may be ${choice}`);
}

/** The members of a union, also of one that says what a list holds or which keys are picked. */
function choicesOf(source, type) {
  const within = (inner, wrap) => choicesOf(source, inner).map(wrap);
  if (type.type === "TSUnionType") return type.types.flatMap((member) => choicesOf(source, member));
  if (type.type === "TSParenthesizedType") return choicesOf(source, type.typeAnnotation);
  if (type.type === "TSArrayType") return within(type.elementType, (choice) => `${choice}[]`);
  if (type.operator === "readonly") return within(type.typeAnnotation, (choice) => `readonly ${choice}`);
  if (type.typeName?.name !== "Pick") return [textOf(source, type)];
  const [whole, keys] = type.typeArguments.params;
  return within(keys, (key) => `Pick<${textOf(source, whole)}, ${key}>`);
}

function callFacts(subject, source, { params, returnType, typeParameters }) {
  const isRest = (parameter) => parameter.type === "RestElement";
  const required = params.filter((parameter) => !parameter.optional && !isRest(parameter));
  const returns = textOf(source, returnType?.typeAnnotation) || "its instance";
  return [
    `${subject}${textOf(source, typeParameters)} needs ${required.length} and returns ${returns}`,
    ...params.flatMap((parameter, i) =>
      typeFacts(
        `${subject} argument ${isRest(parameter) ? "..." : ""}${i + 1}`,
        source,
        parameter.typeAnnotation?.typeAnnotation,
      ),
    ),
  ];
}

function memberFacts(owner, member) {
  const { source, node } = member;
  const subject = `${owner}${memberName(member)}${node.optional ? "?" : ""}`;
  const call = node.params ? node : node.value;
  return call?.params
    ? callFacts(subject, source, call)
    : typeFacts(subject, source, node.typeAnnotation?.typeAnnotation);
}

function declarationFacts(declaration) {
  const { source, node } = declaration;
  const name = plain(declaration.name);
  if (node.params) return callFacts(name, source, node);
  const members = membersOf(declaration);
  if (members.length === 0) {
    return typeFacts(name, source, node.typeAnnotation ?? node.id.typeAnnotation?.typeAnnotation);
  }
  const required = members.filter(({ node }) => !node.optional).map(({ node }) => node.key.name);
  return [
    ...members.flatMap((member) => memberFacts(name, member)),
    // Users write these, so a new member that they must give is a break.
    ...(/(Options|Request|Settings)$/.test(name) ? [`${name} needs {${required.sort().join(", ")}}`] : []),
  ];
}

/**
 * Unexported, and free to change: a table that lends its keys to a type, whose keys are pinned where they are used,
 * and the parts of Ballpark's own messages.
 */
const UNPROMISED = /^([A-Z]+(_[A-Z]+)+|Advice|Mention|OptionValue)$/;

export function declaredSignatures(files) {
  return declarationsIn(files)
    .filter((declaration) => !UNPROMISED.test(declaration.name))
    .flatMap(declarationFacts);
}

/** `parameters` are spelled as in the manual. */
export function functionSignature({ name, kind, parameters }) {
  const required = parameters.filter((parameter) => !/ = |^\[|^\.\.\./.test(parameter));
  return [
    `${name} is ${kind} and needs ${required.length}`,
    ...parameters.map((parameter, i) => `${name} argument ${i + 1} is ${parameter}`),
  ];
}

export function commandSignature(command, { baseFlags, flags }) {
  const all = Object.entries({ ...baseFlags, ...flags });
  const required = all.filter(([, flag]) => flag.required).map(([name]) => name);
  return [
    `${command} needs {${required.join(", ")}}`,
    ...all.flatMap(([name, { char, type, multiple, options }]) => [
      `${command} --${name} takes ${type === "boolean" ? "nothing" : options ? "a choice" : "a value"}`,
      ...(char ? [`${command} --${name} is -${char}`] : []),
      ...(multiple ? [`${command} --${name} may repeat`] : []),
    ]),
  ];
}

/** `operation` is OpenAPI's. */
export function routeSignature(route, { parameters = [], requestBody, responses }) {
  const required = parameters.filter((parameter) => parameter.required).map(({ name }) => name);
  return [
    `${route} needs {${required.join(", ")}}`,
    ...parameters.flatMap(({ name, schema }) =>
      (schema?.enum ?? [`any ${schema?.type ?? "value"}`]).map((value) => `${route} ${name} may be ${value}`),
    ),
    ...Object.keys(requestBody?.content ?? {}).map((type) => `${route} takes ${type}`),
    ...Object.keys(responses?.[200]?.content ?? {}).map((type) => `${route} gives ${type}`),
  ];
}
