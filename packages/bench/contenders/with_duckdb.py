"""Runs one statement with DuckDB's defaults, which use every core, and prints the first cell of its result."""

import sys

import duckdb
import usage

duckdb.execute("SET enable_progress_bar = false")
print(duckdb.execute(sys.argv[1]).fetchone()[0])
