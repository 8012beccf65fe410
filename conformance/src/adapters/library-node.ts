// The built package in this process, where a query can also name files.

import type * as BallparkNode from "@ballpark/library/src/node.js";
import type { Frontend } from "../frontend.js";
import { inFolder } from "./folder.js";
import { type Library, libraryFrontend } from "./library.js";
import { importBuilt } from "./package.js";

export async function builtLibraryFrontend(): Promise<Frontend> {
  const node = await importBuilt<typeof BallparkNode>("ballpark/node");
  return libraryFrontend({
    plain: await importBuilt<Library["plain"]>("ballpark"),
    sql: await importBuilt<Library["sql"]>("ballpark/sql"),
    queryFiles: ({ sql, tables, files = {}, read, limits }) =>
      inFolder(files, (folder) =>
        node.sql(sql.replaceAll("FOLDER", folder.replaceAll("\\", "/")), tables, read).run({ limits }),
      ),
  });
}
