// The formats that have names, written as a user would write them, and the fields that a sample shows behind them.

import type { LogKind } from "../recognise.js";
import { nginxTokens } from "./nginx.js";
import { ACCESS_LOG, type Template, type Token, templateOf } from "./template.js";
import { variable } from "./variables.js";

const COMMON = '$remote_addr $remote_ident $remote_user [$time_local] "$request" $status $body_bytes_sent';
const BROWSER = ' "$http_referer" "$http_user_agent"';

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: this is nginx's syntax.
const ALB = [
  "$type $time $elb ${client:port} ${target:port} $request_processing_time $target_processing_time",
  '$response_processing_time $elb_status_code $target_status_code $received_bytes $sent_bytes "$request"',
  '"$user_agent" $ssl_cipher $ssl_protocol $target_group_arn "$trace_id" "$domain_name" "$chosen_cert_arn"',
  '$matched_rule_priority $request_creation_time "$actions_executed" "$redirect_url" "$error_reason"',
  '"${target:port_list}" "$target_status_code_list" "$classification" "$classification_reason" $conn_trace_id',
  '"$transformed_host" "$transformed_uri" "$request_transform_status"',
].join(" ");
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: see above.

/** Where the fields that every access log has end. */
const STATUS_AND_BYTES = /\] "(?:[^"\\]|\\.)*" [\d-]+ [\d-]+(?= |$)/;
/** One field behind those: its key if it has one, and the marks around its value. */
const FURTHER_FIELD = / (?:([a-z_][\w.-]*)=)?(?:(")(?:[^"\\]|\\.)*"|(\[)[^\]]*\]|(?:, | : |[^ "])+)/giy;

/** A share of lines that damage alone would not explain. */
const NOTABLE_SHARE = 0.05;

type Maker = (lines: readonly string[]) => Template;

/** The names of Apache's own configuration, and `alb`. They take the sample's lines. */
export const NAMED_FORMATS: Readonly<Record<string, Maker>> = {
  common: (lines) => accessLog("", lines, false),
  combined: (lines) => accessLog("", lines, true),
  vhost_common: (lines) => accessLog(virtualHost(lines), lines, false),
  vhost_combined: (lines) => accessLog(virtualHost(lines), lines, true),
  alb: () => {
    const tokens = nginxTokens(ALB).map((token) =>
      typeof token === "string" ? token : albField(token.name),
    );
    return templateOf(tokens, { ...ACCESS_LOG, lastRequired: "ssl_protocol" });
  },
};

export function recognisedTemplate(kind: LogKind, lines: readonly string[]): Template {
  if (kind === "alb") return NAMED_FORMATS.alb(lines);
  const tails = tailsOf(lines);
  const isCombined = tails.filter(startsAsCombined).length > NOTABLE_SHARE * tails.length;
  return accessLog(kind === "virtual host" ? virtualHost(lines) : "", lines, isCombined);
}

function albField(name: string): Token {
  if (name === "time") return { name, kind: "iso time", aliases: ["timestamp"] };
  return variable(name, name.includes(":") ? { kind: "text", aliases: [name.replace(":port", "")] } : {});
}

function virtualHost(lines: readonly string[]): string {
  const withPort = lines.filter((line) => /^\S+:\d+ /.test(line));
  return 2 * withPort.length > lines.length ? "$vhost:$server_port " : "$vhost ";
}

/** A line that ends after `bytes` is taken for a cut one, unless the sample mixes Common with Combined. */
function accessLog(front: string, lines: readonly string[], isCombined: boolean): Template {
  const tails = tailsOf(lines);
  const bare = tails.filter((tail) => tail.length === 0).length;
  const isMixed = bare > 1 && bare > NOTABLE_SHARE * tails.length;
  const further = isCombined ? tails.filter(startsAsCombined).map((tail) => tail.slice(2)) : tails;
  return templateOf(
    [...nginxTokens(front + COMMON + (isCombined ? BROWSER : "")), ...furtherTokens(further)],
    {
      ...ACCESS_LOG,
      listsWellKnown: true,
      lastRequired: isCombined && !isMixed ? "http_user_agent" : "body_bytes_sent",
    },
  );
}

/** The fields after `bytes`, each as a format: ` "$"`, ` rt=$`. */
type Tail = readonly string[];

function tailsOf(lines: readonly string[]): Tail[] {
  return lines.flatMap((line) => {
    const known = STATUS_AND_BYTES.exec(line);
    if (known === null) return [];
    const fields = line.slice(known.index + known[0].length).matchAll(FURTHER_FIELD);
    return [
      Array.from(
        fields,
        ([, key, quote = "", bracket]) => ` ${key ? `${key}=` : ""}${bracket ? "[$]" : `${quote}$${quote}`}`,
      ),
    ];
  });
}

function startsAsCombined([referrer, userAgent]: Tail): boolean {
  return referrer === ' "$"' && userAgent === ' "$"';
}

/** Those of the commonest tail that has any. */
function furtherTokens(tails: readonly Tail[]): Token[] {
  const counts = new Map<string, number>();
  let [commonest, most]: [Tail, number] = [[], 0];
  for (const tail of tails.filter(({ length }) => length > 0)) {
    const count = 1 + (counts.get(tail.join("")) ?? 0);
    counts.set(tail.join(""), count);
    if (count > most) [commonest, most] = [tail, count];
  }
  return commonest.flatMap((format, i) => {
    const [before, after] = format.split("$");
    const key = /^ (.+)=/.exec(before)?.[1];
    return [before, variable(key ?? `extra${i + 1}`, { list: true }), after];
  });
}
