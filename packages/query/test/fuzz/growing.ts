// Grows queries from the grammar's own rules and from the registry. An expression that is answered becomes an
// argument of later ones, so the queries get deeper without the generator knowing any type.

import { ENTRIES, isInner } from "../../src/functions/registry.js";

const SEEDS =
  String.raw`n x s url a r m t b r.f a[0] NULL true 0 1 2 -1 1.5 0.5D 1e308 9223372036854775807 0.5F '' 'a' '1'
  ',' '%a_' '(a*)*b' '(\\w+)' '$1$1' 'HOST' 'hour' 'yyyy' X'00' DATE'2024-02-29' INTERVAL'1'DAY INTERVAL'1'MONTH`.split(
    /\s+/,
  );
/** The constructs whose functions SQL text cannot name. `#` is any operand. */
const CONSTRUCTS = [
  "(@ AND #)",
  "(@ OR #)",
  "(NOT @)",
  "(- @)",
  "(@ IS NULL)",
  "(@ IN (#, #))",
  "(@ BETWEEN # AND #)",
  "(CASE WHEN # THEN @ ELSE # END)",
  "(CASE @ WHEN # THEN # END)",
  "CAST(@ AS STRING)",
  "try_cast(@ AS DOUBLE)",
];

export const STEPS = [
  ...ENTRIES.filter(({ name }) => !isInner(name)),
  ...CONSTRUCTS.map((name) => ({ kind: "scalar", name, parameters: [] })),
];

const AGGREGATES = ENTRIES.filter(({ kind }) => kind === "aggregate").map(({ name }) => name);

export class Grower {
  /** The shortest come first, and are picked most. */
  expressions = [...SEEDS];
  aggregates = ["count(*)"];
  #rules;
  #state;

  /** `grammar` is Peggy's syntax tree. */
  constructor(grammar, seed) {
    this.#rules = new Map(grammar.rules.map(({ name, expression }) => [name, expression]));
    this.#state = seed;
  }

  below(count) {
    this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * count);
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  operand() {
    return this.pick(this.below(3) ? SEEDS : this.expressions);
  }

  keep(expression) {
    const isAggregate = AGGREGATES.some((name) => expression.includes(`\`${name}\``));
    if (expression.length < 300) (isAggregate ? this.aggregates : this.expressions).push(expression);
  }

  /** A call of the entry, with one argument left open as `@`. Backquotes reach the operators too. */
  call({ name, parameters }) {
    if (name.includes("@")) return name.replaceAll("#", () => this.operand());
    const least = parameters.filter((parameter) => /^\w+$/.test(parameter)).length;
    const count = Math.max(1, least + (this.below(3) ? 0 : this.below(parameters.length - least + 1)));
    const args = Array.from({ length: count }, () => this.operand());
    return `\`${name}\`(${args.with(this.below(3) ? 0 : this.below(count), "@")})`;
  }

  /** Queries that repeat a step which was answered once. */
  inflated(step, core) {
    const times = this.pick([2, 3, 8, 25, 100]);
    const repeated = (text, count, mark = ", ") => Array(count).fill(text).join(mark);
    const fold = (first, next) =>
      Array.from({ length: times }).reduce((inner, _, i) => next(inner, i), first);
    const on = (inner) => step.replace("@", () => inner);
    const column = this.pick([on("c"), step.replace(/`\(.*|@/s, (part) => (part === "@" ? "c" : "`(c, c)"))]);
    const start = `SELECT *, ${core} AS c FROM t`;
    return this.pick([
      () => `SELECT ${fold(core, on)} FROM t`,
      () => `SELECT ${repeated(fold(core, on), times)} FROM t`,
      () => fold(start, (inner) => `SELECT n, x, s, url, a, r, m, t, b, ${column} AS c FROM (${inner})`),
      () =>
        fold(
          start,
          (inner) => `SELECT ${repeated("*", 1 + this.below(4))}, explode(array(1, 2)) FROM (${inner})`,
        ),
      () =>
        `SELECT ${on(core)} AS c FROM t GROUP BY ${repeated("1", times)} ORDER BY ${repeated("c", 10 * times)}`,
      () => `SELECT count(*) FROM t WHERE ${repeated(`${on(core)} IS NULL`, 5 * times, " OR ")}`,
      () =>
        `${fold(`WITH w0 AS (${start})`, (inner, i) => `${inner}, w${i + 1} AS (${repeated(`SELECT * FROM w${i}`, 2, " UNION ALL ")})`)} SELECT count(${on("c")}) FROM w${times}`,
    ])();
  }

  /** Text that a rule of the grammar would match, were it not for its lookaheads. */
  sentence(rule, depth = 0) {
    if (rule === "Expression" && (depth > 40 || this.below(4))) return `(${this.operand()}) `;
    const words = {
      _: " ",
      End: " ",
      Identifier: "c ",
      Word: "s ",
      Path: "t ",
      String: "'a' ",
      Type: "string ",
      File: "t ",
    };
    return words[rule] ?? this.#spell(this.#rules.get(rule), depth + 1);
  }

  #spell(node, depth) {
    const spell = (inner) => this.#spell(inner, depth);
    const more = () =>
      depth < 60 && this.below(node.expression?.name === "WordPart" ? 99 : 7) === 0 ? 1 + this.below(2) : 0;
    const repeat = (count) =>
      Array.from({ length: count }, () => spell(node.expression)).join(
        node.delimiter ? spell(node.delimiter) : "",
      );
    switch (node.type) {
      case "rule_ref":
        return this.sentence(node.name, depth);
      case "literal":
        return node.value;
      case "class":
        return node.inverted ? "a" : this.pick(node.parts.flat());
      case "sequence":
        return node.elements.map(spell).join("");
      case "choice":
        return spell(
          depth > 60
            ? node.alternatives.at(node.alternatives[0].type === "action" ? -1 : 0)
            : this.pick(node.alternatives),
        );
      case "optional":
        return repeat(+(depth < 60 && this.below(4) === 0));
      case "zero_or_more":
        return repeat(more());
      case "one_or_more":
        return repeat(1 + more());
      case "repeated":
        return repeat((node.min?.value ?? 0) + more());
      default:
        return node.expression && !node.type.startsWith("simple_") ? spell(node.expression) : "";
    }
  }
}
