// Spark wrote the fixtures. `pnpm fixtures` in this package has it write them again.

import { fileURLToPath } from "node:url";
import { testSparkFiles } from "../support/exchange-checks.js";

testSparkFiles(fileURLToPath(new URL("../fixtures", import.meta.url)));
