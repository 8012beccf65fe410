logs:
  recognised: Once a column is named, an access log, an ALB log, a log with a `#Fields` header and logfmt are read by their fields.
  own-format: A log is read by the nginx or Apache format that the user gives, with the fields' own names and the well-known ones.
  junk: A request that is none is a row without a path.
  unfit: A few lines that do not fit are left out with a warning. Many are an error.

json:
  spellings: A field is one column whether its key is dotted, nested or in another letter case.
  not-an-object: A field of a value that is no object is NULL.
  wrapped: Records inside a document are the table if they have the named column, or if the user says where they are.
  banner: A few lines of other text above NDJSON are passed over with a notice.
  quoted: Strings that spell numbers or times are ordered and compared as such.
