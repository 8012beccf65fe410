inputs:
  compression: gzip and Zstandard are known by their first bytes, and read through all their members or frames.
  damage: Compressed data that is cut short or altered is refused.
  unread: A compression or a table format that is not read is refused by its name.
  columnar: Parquet keeps the types that its writer meant. A value that cannot be read fails only its own row.
  fine-times: Times finer than a microsecond are cut to microseconds, with a notice.
  partitions: Folders called key=value give columns, typed and unescaped as in Spark, and a filter on them skips files.
  delta: A Delta table has the rows of the files that its log lists.
