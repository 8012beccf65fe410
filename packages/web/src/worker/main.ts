// The worker: takes one job, and sends the page its replies.

import { isSketchBytes } from "@ballpark/query";
import type { Job, Send, View } from "../protocol.js";
import { describeData, sketchData } from "./data.js";
import { Notices } from "./notices.js";
import { describeSketches, mergedSketch } from "./saved-sketches.js";

const send: Send = (kind, content) => postMessage([kind, content]);

async function holdsSketches({ files: [first] }: View): Promise<boolean> {
  return isSketchBytes(new Uint8Array(await first.slice(0, 1024).arrayBuffer()));
}

self.onmessage = async ({ data: { view, recipe } }: MessageEvent<Job>): Promise<void> => {
  const notices = new Notices();
  try {
    const isSaved = await holdsSketches(view);
    if (isSaved) notices.offerItemType();
    if (recipe === undefined) {
      await (isSaved ? describeSketches(view, send) : describeData(view, send, notices));
    } else {
      const bytes = await (isSaved ? mergedSketch(view) : sketchData(view, recipe, send));
      send("download", new File([bytes as BlobPart], recipe.file));
    }
    send("done", null);
  } catch (error) {
    send("failed", notices.ofError(error));
  }
};
