import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { BALLPARK, ballpark, folderWith, HAS_TERMINAL, start, startOnTerminal } from "./process.js";

const PATIENTLY = { timeout: 20_000 };

function logLine(ip) {
  return `${ip} - - [03/Mar/2025:10:00:00 +0000] "GET / HTTP/1.1" 200 5 "-" "curl"\n`;
}

describe("--refresh", () => {
  it("answers after each line of a log, and on Ctrl-C prints the last answer and saves", async () => {
    const sketch = join(folderWith(), "ips.sketch");
    const flags = ["-c", "ip", "-k", "1", "--refresh", "20ms", "--format", "ndjson", "--save", sketch];
    const { child, text, ended } = start(["top-k", ...flags]);
    const answerOf = (count) => `{"item":"192.0.2.7","count":${count},"lower":${count},"upper":${count}}\n`;
    for (const count of [1, 2]) {
      child.stdin.write(logLine("192.0.2.7"));
      await expect.poll(() => text.stdout, PATIENTLY).toContain(answerOf(count));
    }
    child.kill("SIGINT");
    expect(await ended).toMatchObject({
      status: 0,
      stdout: answerOf(1) + answerOf(2) + answerOf(2),
      stderr: expect.stringContaining("2 rows read"),
    });
    expect((await ballpark(["estimate", sketch, "--format", "ndjson"])).stdout).toBe(answerOf(2));
  });

  it("ends on the first Ctrl-C, though no line has come", async () => {
    const { child, ended } = start(["top-k", "--refresh", "20ms"]);
    // More than a pipe holds, so the command is reading by the time that this is written.
    await new Promise((resolve) => child.stdin.write(" ".repeat(500_000), resolve));
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "" });
  });

  it.runIf(HAS_TERMINAL)("erases each answer on a terminal before it draws the next", async () => {
    const lines = "(read -r a; echo $a; read -r b; echo $b)";
    const { child, text, ended } = startOnTerminal(
      `stty -echo; ${lines} | ${BALLPARK} top-k --refresh 20ms -q`,
      {
        env: { NO_COLOR: "1" },
      },
    );
    child.stdin.write("a\n");
    await expect.poll(() => text.stdout, PATIENTLY).toContain("Ctrl-C ends");
    child.stdin.write("a\n");
    const frames = (await ended).stdout.replaceAll("\r", "").split("\u001b[3A\u001b[J");
    expect(frames[0]).toMatch(/a +1 +100.0%.*\nCtrl-C ends/);
    expect(frames.at(-1)).toMatch(/^item .*\na +2 +100.0% +█+\n$/);
  });

  it.each([
    [["--refresh", "soon"], /a duration such as 2s/],
    [["--refresh", "1s", "--save", "-"], /both need standard output/],
    [["t", "--refresh", "1s", "--remote", "sc://127.0.0.1:1"], /does not apply with --remote/],
  ])("refuses %j", async (flags, message) => {
    expect(await ballpark(["top-k", ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
