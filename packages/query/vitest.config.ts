import { defineConfig } from "vitest/config";

/** It replaces a module, which the other files must not see. They share theirs, since importing takes a second. */
const MOCKING = "test/saving.test.ts";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "shared", include: ["test/**/*.test.ts"], exclude: [MOCKING], isolate: false } },
      { test: { name: "isolated", include: [MOCKING] } },
    ],
  },
});
