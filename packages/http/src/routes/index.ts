import { DESCRIBE_ROUTE } from "./describe.js";
import type { Route } from "./route.js";
import { SKETCH_ROUTES } from "./sketches.js";
import { SQL_ROUTE } from "./sql.js";
import { SUMMARY_ROUTES } from "./summaries.js";

export const ROUTES: readonly Route[] = [...SUMMARY_ROUTES, DESCRIBE_ROUTE, ...SKETCH_ROUTES, SQL_ROUTE];
