// The made-up tables, as DuckDB queries. Every value follows from its row's number, so they never change.

/** Uniform on [0, 1), and independent for each `stream`. */
function uniform(stream: number): string {
  return `(hash(i * 16 + ${stream}) / 2 ** 64)`;
}

/** From 0 to `count` - 1, each about as often as Zipf's law with exponent 1.1 has it. */
function zipf(count: number, stream: number): string {
  return `(floor((1 - ${uniform(stream)} * (1 - ${count + 1} ** -0.1)) ** -10)::BIGINT - 1)`;
}

/** Any of the values, each as likely. Repeat one to favour it. */
function oneOf(values: readonly (string | number)[], chosenBy: string): string {
  const list = values.map((value) => (typeof value === "string" ? `'${value}'` : value));
  return `[${list}][1 + floor(${chosenBy} * ${values.length})::INT]`;
}

function times<Value>(count: number, value: Value): Value[] {
  return Array(count).fill(value);
}

function uuid(seed: string): string {
  return `md5((${seed})::VARCHAR)::UUID::VARCHAR`;
}

const AGENTS = [
  "curl/8.5.0",
  "python-requests/2.32.3",
  "Mozilla/5.0 (compatible; Examplebot/2.1; +https://bot.example.com/about)",
  "Mozilla/5.0 (X11; Linux x86_64; rv:133.0) Gecko/20100101 Firefox/133.0",
  "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0",
  "Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148",
  "okhttp/4.12.0",
];
const METHODS = [...times(16, "GET"), ...times(3, "POST"), "PUT"];
const STATUSES = [...times(42, 200), ...times(3, 304), 301, ...times(3, 404), 500];
const SECTIONS = ["/api/v2/orders/", "/products/", "/static/images/", "/blog/2025/", "/api/v2/users/"];

/** A week of web requests, from 65,000 addresses to 21,000 paths. */
export function requests(rows: number): string {
  return `SELECT format('10.{}.{}.{}', client % 23, client // 256, client % 256) AS ip,
      TIMESTAMP '2025-03-03' + to_seconds(i * 604_800 // ${rows}) AS time,
      ${oneOf(METHODS, uniform(2))} AS method,
      ${oneOf(SECTIONS, "(page % 5 / 5)")} || hash(page) % 1000 || '-' || page AS path,
      ${oneOf(STATUSES, uniform(3))} AS status,
      floor(exp(5 + 6 * ${uniform(4)}))::INT AS bytes,
      ${oneOf(AGENTS, uniform(5))} AS ua,
      (0.05 * exp(sqrt(-2 * ln(1 - ${uniform(6)})) * cos(2 * pi() * ${uniform(7)})))::DECIMAL(9, 3) AS seconds
    FROM (SELECT i, floor(65_000 * ${uniform(0)} ** 2)::INT AS client, ${zipf(21_000, 1)} AS page
      FROM range(${rows}) AS t(i))`;
}

const KINDS = [...times(7, "view"), "search", "add_to_cart", "purchase"];
const COUNTRIES = ["US", "US", "US", "DE", "GB", "FR", "JP", "BR", "IN", "SE"];

/** Events in a shop, with UUIDs and 200,000 long URLs, which compress less well than the requests. */
export function shopEvents(rows: number): string {
  return `SELECT ${uuid("i")} AS event_id,
      TIMESTAMP '2025-03-03' + to_milliseconds(i * 604_800_000 // ${rows}) AS time,
      ${uuid(`-(i // 20 + floor(500 * ${uniform(0)})::INT)`)} AS session,
      ${oneOf(KINDS, uniform(2))} AS kind,
      format('https://shop.example.com/catalog/department-{}/item-{}?variant={}', page % 97, page, md5(page::VARCHAR)[:16]) AS url,
      ${oneOf(COUNTRIES, uniform(3))} AS country,
      exp(6 * ${uniform(4)})::DECIMAL(9, 2) AS price
    FROM (SELECT i, ${zipf(200_000, 1)} AS page FROM range(${rows}) AS t(i))`;
}

/** Ten million requests for a million URLs. Every tenth row takes the next URL; the rest are skewed. */
export const URLS: string = `
  SELECT i AS request, format('https://shop.example.com/catalog/{}/item-{}?ref=search', page % 97, page) AS url
  FROM (SELECT i, if(i % 10 = 0, i // 10, floor(1e6 ** ${uniform(0)})::BIGINT - 1) AS page
    FROM range(10_000_000) AS t(i))`;

/** The customers take turns, so no group ends before the file does. */
export function orders(customers: number, rows: number): string {
  return `SELECT 'customer-' || i % ${customers} AS customer, 'item-' || floor(5000 * ${uniform(0)})::INT AS product,
      floor(100_000 * ${uniform(1)}) / 100 AS price
    FROM range(${rows}) AS t(i)`;
}

export const UUIDS: string = `SELECT ${uuid("i")} AS id FROM range(20_000_000) AS t(i)`;
