"""Answers one question, given as JSON, with Polars' streaming engine. Prints rows of `key` and `answer`."""

import json
import sys

import polars as pl
import usage

question = json.loads(sys.argv[1])
file, column = question["file"], question["column"]


def scan():
    if file.endswith(".parquet"):
        return pl.scan_parquet(file)
    if file.endswith(".ndjson"):
        return pl.scan_ndjson(file)
    if file.endswith(".log"):
        words = pl.scan_csv(file, separator=" ", has_header=False, quote_char=None, truncate_ragged_lines=True)
        return words.select(path=pl.nth(6))
    return pl.scan_csv(file, schema_overrides={"time": pl.Datetime("ms")} if question.get("byHour") else None)


def key():
    if question.get("byHour"):
        return pl.col("time").dt.truncate("1h").dt.epoch("ms")
    return pl.col(question["groupBy"]) if "groupBy" in question else None


def value():
    name, *fields = column.split(".")
    return pl.col(name).struct.field(*fields) if fields else pl.col(name)


def top_items(rows, keys):
    counts = rows.group_by(*keys, item=value()).len("count")
    top = pl.struct("item", "count").top_k_by("count", question["k"])
    return counts.group_by("key").agg(answer=top) if keys else counts.select(answer=top.implode())


def percentiles(rows, keys):
    answer = pl.concat_list(value().quantile(p, "equiprobable") for p in question["percentages"])
    return rows.group_by(keys).agg(answer=answer) if keys else rows.select(answer=answer)


def distinct(rows, _keys):
    return rows.select(answer=pl.concat_list(value().n_unique() if question.get("exactly") else value().approx_n_unique()))


ANSWERS = {"top-k": top_items, "percentile": percentiles, "kll": percentiles, "distinct": distinct}

rows = scan().filter(pl.sql_expr(question["where"])) if "where" in question else scan()
keys = [] if key() is None else [key().alias("key")]
print(ANSWERS[question["command"]](rows, keys).collect(engine="streaming").write_json())
