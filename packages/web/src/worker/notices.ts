// Errors and warnings, with a control for each option that they name.

import { BallparkError, flagWording, type Mention, messageOf, type Wording, worded } from "@ballpark/core";
import { READ_OPTIONS } from "@ballpark/readers";
import type { Control, Notice } from "../protocol.js";

const OPTIONS = new Map(Object.values(READ_OPTIONS).map((option) => [option.flag, option]));

export class Notices {
  #flags = [...OPTIONS.keys()];
  /** The options that have been named, by their spelling. */
  readonly #named = new Map<string, Mention>();

  /** As the command spells an option, since the page shows the command. */
  readonly wording: Wording = (mention) => {
    const spelling = flagWording(this.#flags)(mention);
    if (spelling !== undefined) this.#named.set(spelling, mention);
    return spelling;
  };

  /** Saved sketches are not read as data are. Their one option is the type of a bare sketch's items. */
  offerItemType(): void {
    this.#flags = ["type"];
  }

  of(text: string): Notice {
    const mentions = [...this.#named].filter(([spelling]) => text.includes(spelling));
    const controls = new Map(mentions.reverse().map(([, mention]) => [mention.flag, controlOf(mention)]));
    return { text, controls: [...controls.values()].reverse() };
  }

  ofError(error: unknown): Notice {
    return this.of(error instanceof BallparkError ? worded(messageOf(error), this.wording) : String(error));
  }
}

function controlOf({ flag, value = "" }: Mention): Control {
  const { choices, kind } = OPTIONS.get(flag) ?? {};
  const advised = typeof value === "object" ? Object.entries(value)[0].join("=") : value;
  return {
    flag,
    value: typeof advised === "number" ? `${advised}` : advised,
    choices,
    repeats: kind === "pairs",
  };
}
