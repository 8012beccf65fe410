import { defineConfig } from "vitest/config";

// Most of these tests start processes, which are slow on a busy machine.
export default defineConfig({ test: { testTimeout: 60_000 } });
