// What is known of a field from its name. The names are nginx's, which Apache's directives are mapped to, and
// those of the W3C, AWS and Zeek. The type of any other field comes from the sample.

/**
 * - `integer`, `fraction`: always a number or `-`, so a line with anything else there does not fit.
 * - `sum`: a number for each upstream server that was tried.
 * - `common time`: `10/Oct/2000:13:55:36 -0700`.
 * - `request`: an HTTP request line.
 */
export type Kind = "text" | "integer" | "fraction" | "sum" | "common time" | "iso time" | "request";

/** A piece of a field's text. */
export type Part = "method" | "target" | "protocol" | "path" | "query" | "address" | "host" | "after host";

export interface Variable {
  readonly name: string;
  readonly kind?: Kind;
  /** Other names that it answers to. */
  readonly aliases?: readonly string[];
  /** Spaces may be part of it. */
  readonly spaced?: boolean;
  /** It may be several values, with `, ` or ` : ` between them. */
  readonly list?: boolean;
  /** The pieces to cut out of its text, one from the other, to get its value. */
  readonly parts?: readonly Part[];
  /** It is a time in this pattern of values/time-pattern.ts. */
  readonly pattern?: string;
  /** It is only a time of day, and this field has the date. */
  readonly dateField?: string;
}

const MEANINGS: readonly (readonly [RegExp, Omit<Variable, "name">])[] = [
  [/^request$/, { kind: "request", spaced: true }],
  [/^time_local$/, { kind: "common time" }],
  [/^time_iso8601$/, { kind: "iso time" }],
  [/^msec$/, { pattern: "%s%." }],
  [/^(status|(elb_|target_)status_code|s?c-status)$/, { kind: "integer" }],
  [
    /^((body_)?bytes_(sent|received)|(sent|received)_bytes|(sc|cs)-bytes|request_length)$/,
    { kind: "integer" },
  ],
  [/^((remote|server)_port|request_time_[mu]s)$/, { kind: "integer" }],
  [/^(request_time|(request|target|response)_processing_time)$/, { kind: "fraction" }],
  [/^upstream_(\w+_time|response_length|bytes_(sent|received))$/, { kind: "sum", list: true }],
  // As nginx's guide to logging shortens them.
  [/^u[chr]t$/, { kind: "sum", list: true }],
  [/^upstream_(addr|status)$/, { list: true }],
  [/^(remote_addr|remote_host|(http_|proxy_add_)x_forwarded_for)$/, { kind: "text", list: true }],
  [/^(remote_user|http_user_agent|user_agent|http_referr?er)$/, { kind: "text", spaced: true }],
  [/^((request_|document_)?uri|request_filename)$/, { kind: "text", spaced: true }],
  [/^(remote_ident|v?host|server_name|request_method|args|query_string|server_protocol)$/, { kind: "text" }],
  [/^(cs-uri-(stem|query)|cs-username|cs\((user-agent|referr?er)\))$/, { kind: "text" }],
  [/^((sent_|upstream_)?http_|cookie_|ssl_client_._dn|request_body$|geoip)/, { spaced: true }],
];

export function variable(name: string, more?: Omit<Variable, "name">): Variable {
  const lowerCase = name.toLowerCase();
  return { name, ...MEANINGS.find(([pattern]) => pattern.test(lowerCase))?.[1], ...more };
}

interface WellKnown {
  readonly name: string;
  /** The fields that may hold it, best first: a name in lower case, then the parts that lead to it. */
  readonly sources: readonly (readonly [string, ...Part[]])[];
  readonly aliases?: readonly string[];
}

const whole = (names: string): [string][] => names.split(" ").map((name) => [name]);

/** The names that work for every format. `time` is found by its kind. */
export const WELL_KNOWN: readonly WellKnown[] = [
  {
    name: "ip",
    sources: [...whole("remote_addr remote_host c-ip id.orig_h client_ip"), ["client:port", "address"]],
    aliases: ["client_ip"],
  },
  { name: "user", sources: whole("remote_user cs-username username") },
  { name: "method", sources: [...whole("request_method cs-method"), ["request", "method"]] },
  {
    name: "path",
    sources: [["cs-uri-stem"], ["request", "target", "path"], ...targets("path"), ["document_uri"]],
  },
  {
    name: "query",
    sources: [
      ...whole("cs-uri-query args query_string"),
      ["request", "target", "query"],
      ...targets("query"),
    ],
  },
  {
    name: "protocol",
    sources: [...whole("server_protocol cs-protocol-version cs-version"), ["request", "protocol"]],
  },
  { name: "status", sources: whole("elb_status_code sc-status status_code") },
  { name: "bytes", sources: whole("body_bytes_sent bytes_sent sent_bytes sc-bytes response_body_len") },
  {
    name: "referrer",
    sources: whole("http_referer http_referrer cs(referer) cs(referrer) referer"),
    aliases: ["referer"],
  },
  { name: "user_agent", sources: whole("http_user_agent cs(user-agent)") },
];

function targets(part: Part): [string, Part][] {
  return ["request_uri", "cs-uri", "uri"].map((name) => [name, part]);
}
