// Runs one statement with DuckDB's defaults, which use every core, and prints the first cell of its result.

import { DuckDBInstance } from "@duckdb/node-api";

const connection = await (await DuckDBInstance.create()).connect();
const result = await connection.runAndReadAll(process.argv[2]);
console.log(String(result.getRows()[0][0]));
