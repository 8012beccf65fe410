// The sketches that Spark and Ballpark hand each other, in SQL that both run.

/** Rows in each group. Past 24 items and 40 values, the sketches below estimate. */
export const SIZES = { empty: 0, single: 1, exact: 12, estimating: 3000 };

const HUGE = 2n ** 60n;

/** `v` runs through 0 to n - 1 in a scattered order. `offset` is what the column adds to it. */
export const KLL = {
  bigint: { value: `v + ${HUGE}`, offset: HUGE, probes: [-1n, 0n, 5n, 1500n].map((v) => `${v + HUGE}L`) },
  float: { value: "CAST(v - 0.5 AS FLOAT)", offset: -0.5, probes: ["-1F", "-0.5F", "5F", "1500F"] },
  double: { value: "v - 7.25D", offset: -7.25, probes: ["-8D", "-7.25D", "0D", "1500D"] },
};

/** `i` is below 100. Half of the rows have one of three values. */
const TOP_K = {
  boolean: "i % 3 = 0",
  tinyint: "CAST(i - 2 AS TINYINT)",
  smallint: "CAST(300 * i - 600 AS SMALLINT)",
  int: "CAST(100000 * i - 200000 AS INT)",
  bigint: `i - ${HUGE}`,
  float: "CAST(IF(i = 2, 'NaN', i / 10) AS FLOAT)",
  double: "IF(i = 2, CAST('-Infinity' AS DOUBLE), i / 10)",
  short_decimal: "CAST(i - 1.25 AS DECIMAL(9,2))",
  long_decimal: "CAST(i - 1.25 AS DECIMAL(18,9))",
  wide_decimal: "CAST((i - 2) * 12345678901234567890.5 AS DECIMAL(38,10))",
  string: "IF(i = 0, '', concat('é😀', i))",
  date: "date_from_unix_date(CAST(400 * i - 800 AS INT))",
  timestamp: "timestamp_micros(1000001 * i - 2000000)",
  timestamp_ntz: "CAST(timestamp_micros(86400000001 * i) AS TIMESTAMP_NTZ)",
};

const list = (parts) => parts.flat().join(", ");
const kll = (each) => Object.keys(KLL).map((t) => each(`kll_${t}`, t));
const topK = (each) => Object.keys(TOP_K).map((name) => each(`top_${name}`, name));

export const KLL_COLUMNS = kll((column) => column);
export const TOP_K_COLUMNS = topK((column) => column);

/** For Spark alone. Each group also has a row of NULLs. */
export const DATA = `
  SELECT size, ${list([kll((c, t) => `${KLL[t].value} AS ${c}`), topK((c, name) => `IF(i IS NULL, NULL, ${TOP_K[name]}) AS ${c}`)])}
  FROM (${Object.entries(SIZES)
    .map(
      ([size, n]) => `
        SELECT '${size}' AS size, IF(id < ${n}, id * 7919 % ${n}, NULL) AS v,
          IF(id < ${n}, IF(id % 2 = 0, id % 6, id % 100), NULL) AS i
        FROM range(0, ${n + 1}, 1, 1)`,
    )
    .join(" UNION ALL ")})`;

export const sketching = (data) =>
  `SELECT size, ${list([
    kll((c, t) => `kll_sketch_agg_${t}(${c}, 40) AS ${c}`),
    topK((c) => `approx_top_k_accumulate(${c}, 24) AS ${c}`),
  ])} FROM ${data} GROUP BY size`;

export const merging = (states, groupBy = "size") =>
  `SELECT ${groupBy} AS size, ${list([
    kll((c, t) => `kll_merge_agg_${t}(${c}) AS ${c}`),
    topK((c) => `approx_top_k_combine(${c}, 24) AS ${c}`),
  ])} FROM ${states} GROUP BY 1`;

export const PERCENTAGES = [0, 0.01, 0.07, 0.25, 0.5, 0.9, 0.99, 1];

/** Spark fails on the quantiles of an empty sketch, so for it they are `guarded`. */
export function asking(states, guarded = false) {
  const answers = (c, t) => {
    const n = `kll_sketch_get_n_${t}(${c})`;
    const unlessEmpty = (answer) => (guarded ? `IF(${n} = 0, NULL, ${answer})` : answer);
    return `named_struct(
      'n', ${n},
      'quantiles', ${unlessEmpty(`kll_sketch_get_quantile_${t}(${c}, array(${PERCENTAGES.map((p) => `${p}D`)}))`)},
      'ranks', ${unlessEmpty(`kll_sketch_get_rank_${t}(${c}, array(${KLL[t].probes}))`)}) AS ${c}`;
  };
  return `SELECT size, ${list([kll(answers), topK((c) => `approx_top_k_estimate(${c}, 24) AS ${c}`)])} FROM ${states} ORDER BY size`;
}

/** Has Spark write its states into `folder` in both formats, and then what it answers from them. */
export async function writeSparkFiles(run, folder) {
  const write = (format, name, query) =>
    run(
      `INSERT OVERWRITE DIRECTORY '${folder}/${name}' USING ${format} SELECT /*+ COALESCE(1) */ * FROM (${query})`,
    );
  const states = `parquet.\`${folder}/states-parquet\``;
  await write("parquet", "states-parquet", sketching(`(${DATA})`));
  await write("json", "states-json", `SELECT * FROM ${states}`);
  const collated = "SELECT approx_top_k_accumulate(x COLLATE UTF8_LCASE) AS s FROM VALUES 'a', 'A' t(x)";
  await write("parquet", "states-collated", collated);
  const merged = merging(`${states} WHERE size != 'estimating'`, "'merged'");
  await write("parquet", "answers", asking(`(SELECT * FROM ${states} UNION ALL ${merged})`, true));
}
