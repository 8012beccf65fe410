export { logTo } from "./log.js";
export { type ServeOptions, type Service, serve } from "./serve.js";
