// Preloaded into a timed Node process: as it ends, writes its peak memory in bytes to descriptor 3.

const { existsSync, readFileSync, writeSync } = require("node:fs");

const STATUS = "/proc/self/status";

process.on("exit", () => {
  // On Linux `maxRSS` starts at the parent's size.
  const kibibytes = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;
  writeSync(3, String(1024 * kibibytes));
});
