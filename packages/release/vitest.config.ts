import { defineConfig } from "vitest/config";

// These tests start real processes, and the install tests build the package from a clone.
export default defineConfig({ test: { testTimeout: 300_000, hookTimeout: 300_000, maxConcurrency: 2 } });
