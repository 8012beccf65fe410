// The Cloudflare Worker. Its environment arrives with the first request, not at start-up.

import { type App, createWorkerApp } from "./app.js";
import { type Environment, optionsFrom } from "./environment.js";
import { faultResponse } from "./problem.js";

let app: App | undefined;

export default {
  async fetch(request: Request, environment: Environment = {}): Promise<Response> {
    try {
      app ??= createWorkerApp(optionsFrom(environment));
    } catch (error) {
      return faultResponse(error);
    }
    return app.fetch(request);
  },
};
