// Lines that do not fit. `readLog` also holds the kernel to the plain path. FUZZ_RUNS sets the length.

import { expect, it } from "vitest";
import { seeded } from "../fixtures/tables.js";
import { FUZZ_RUNS, failure, open } from "../support.js";
import { entry, readLog } from "./support.js";

it("leaves out a line that is cut anywhere, and one that the next was written onto", async () => {
  const line = entry().trim();
  const cuts = Array.from({ length: line.length - 1 }, (_, i) => line.slice(0, i + 1));
  // A cut inside the first field only makes the next line's address longer.
  const glued = cuts.slice(line.indexOf("- -") + 4).map((cut) => cut + line);
  const text = entry().repeat(200) + [...cuts, ...glued, `${line} ${line}`].join("\n");
  const { rows, rowsSkipped } = await readLog(text, "path", { skipInvalid: true });
  expect([rows.length, rowsSkipped]).toEqual([200, cuts.length + glued.length + 1]);
});

it("keeps a line whose first field is empty", async () => {
  const text = `${`shop.test ${entry()}`.repeat(3)} ${entry("junk")}`;
  for (const settings of [{}, { logFormat: "vhost_combined" }]) {
    const { rows, notices } = await readLog(text, "vhost ip path", settings);
    expect([rows[3], notices]).toEqual([[null, "192.0.2.1", null], []]);
  }
});

it("counts a few in a warning that shows the first", async () => {
  const text = `${entry().repeat(800)}\noops "x"\n${entry()}more\n`;
  expect((await readLog(text, "ip", { tuning: { windowBytes: 4096 } })).notices).toEqual([
    `Left out 2 lines that do not fit the log's format. The first is in.log, line 802: oops "x".`,
  ]);
});

it.each([
  [10, 10, false],
  [9, 10, true],
  [209, 11, false],
  [208, 11, true],
])("with %i lines that fit, are %i many? %s", async (fitting, unfit, isMany) => {
  const outcome = await failure(readLog(entry().repeat(fitting) + "oops\n".repeat(unfit), "ip"));
  expect(outcome).toMatch(
    isMany ? /^MALFORMED_INPUT: .*does not fit 1\d of the .*logFormat.*skipInvalid/ : "no error",
  );
});

it("gets the answer with either cure", async () => {
  const text = entry().repeat(20) + entry().replace(/"\n/, '"|7\n').repeat(20);
  expect(await failure(readLog(text, "ip"))).toMatch("does not fit 20 of the 40 lines read");
  expect(await readLog(text, "ip", { skipInvalid: true })).toMatchObject({ rowsSkipped: 20, notices: [] });
  expect(
    (await readLog(text, "ip", { logFormat: '$remote_addr - - [$time_local] "$request" $rest' })).rows,
  ).toHaveLength(40);
});

it("asks for the format of a log that it does not know", async () => {
  expect(await failure(open("a b\n", { format: "log" }, "in.log"))).toMatch(
    /none of the known log formats.*logFormat/,
  );
  expect((await readLog("a b\n", "y", { format: "log", logFormat: "$x $y" })).rows).toEqual([["b"]]);
});

const NOISE = [...' "\\[]=,:-#\t\r\n\0%+?/é', "\\x41", " : ", "%41", '" "', ""];
const SAMPLES = [
  [
    entry("GET /a?b HTTP/1.1", ' "http://r/" "A B" 0.5 k="v"', "a b"),
    undefined,
    "ip user path query user_agent extra1 k",
  ],
  [
    "1.2.3.4:5 x y 200 GET /a HTTP/1.1 0.1, 0.2|z\n",
    "$remote_addr:$remote_port $remote_user $status $request $upstream_addr|$e",
    "ip user path upstream_addr e",
  ],
  ["#Fields: c-ip cs-uri-stem cs(User-Agent)\n1.2.3.4\t/a%20b\tA%20B\n", undefined, "ip path user_agent"],
  ['a=1x bb="c \\" d" e=f=g\n', "logfmt", "a bb e"],
];

it.each(SAMPLES)(
  "gives one outcome for damaged lines, wherever windows end (%#)",
  async (sound, logFormat, names) => {
    for (let seed = 0; seed < FUZZ_RUNS / 20; seed++) {
      const below = seeded(seed);
      const damaged = Array.from({ length: 400 }, () => {
        const characters = [...sound.split("\n").at(-2)];
        for (let left = 1 + below(3); left > 0; left--)
          characters.splice(below(characters.length), below(3), NOISE[below(NOISE.length)]);
        return characters.join("");
      });
      const text = sound.repeat(450) + damaged.join("\n");
      const settings = { logFormat, skipInvalid: true };
      const whole = await readLog(text, names, settings);
      expect(whole.rows.length).toBeGreaterThan(500);
      expect(await readLog(text, names, { ...settings, tuning: { windowBytes: 200 + below(3000) } })).toEqual(
        whole,
      );
    }
  },
);
