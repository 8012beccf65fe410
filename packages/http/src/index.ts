export { type App, createApp } from "./app.js";
export type { AppOptions } from "./settings.js";
