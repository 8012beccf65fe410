import { checkGenerated, markdownTable } from "@ballpark/release/manual";
import { expect, it } from "vitest";
import { COMMANDS } from "../src/commands.js";
import { inputFlags } from "../src/flags/input.js";
import { outputFlags } from "../src/flags/output.js";
import { ballpark } from "./process.js";

const commands = Object.entries(COMMANDS);

it("lists every command", async () => {
  const { status, stdout } = await ballpark([]);
  expect(status).toBe(0);
  for (const [name] of commands) expect(stdout).toMatch(new RegExp(`^  ${name} `, "m"));
});

it.each([[["help", "merge"]], [["merge", "x", "-h"]]])("shows a command's examples for %j", async (args) => {
  expect(await ballpark(args)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/EXAMPLES\n.*ballpark merge/),
  });
});

it.each(commands)("the examples of %s use only flags that it has", (_, { examples, flags }) => {
  const known = Object.entries(flags).flatMap(([name, { char }]) => [`--${name}`, `-${char}`]);
  const used = examples.flatMap(
    (example) => example.split("ballpark ")[1].match(/(?<= )--?[a-z][a-z-]*/g) ?? [],
  );
  expect(used).not.toEqual([]);
  expect(known).toEqual(expect.arrayContaining(used));
});

function rowOf([name, { char, helpValue, allowNo, multiple, summary }]) {
  const spellings = [char && `-${char}`, `--${name}`, allowNo && `--no-${name}`].filter(Boolean).join(", ");
  return [
    `\`${spellings}${helpValue ? ` ${helpValue}` : ""}\``,
    `${summary}${multiple ? " May be repeated." : ""}`,
  ];
}

function without(flags, ...shared) {
  return Object.entries(flags).filter(
    ([, flag]) => !shared.some((group) => Object.values(group).includes(flag)),
  );
}

it("the manual has every command and flag", () => {
  const check = (name, header, rows) => checkGenerated("docs/cli.md", name, markdownTable(header, rows));
  const header = ["Flag", "Meaning"];
  check(
    "commands",
    ["Command", "Purpose"],
    commands.map(([, { usage, summary }]) => [`\`${usage}\``, summary]),
  );
  check("input flags", header, Object.entries(inputFlags).map(rowOf));
  check("output flags", header, Object.entries(outputFlags).map(rowOf));

  const owners = new Map();
  for (const [name, { flags }] of commands) {
    const shared = [inputFlags, outputFlags].filter((group) =>
      Object.keys(group).every((flag) => flag in flags),
    );
    for (const flag of without(flags, ...shared)) {
      const row = JSON.stringify(rowOf(flag));
      owners.set(row, [...(owners.get(row) ?? []), name]);
    }
  }
  const rows = [...owners].map(([row, names]) => [names.join(", "), ...JSON.parse(row)]);
  check("own flags", ["Command", ...header], rows);
});
