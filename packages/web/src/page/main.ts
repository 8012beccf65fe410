// Holds the view, asks the worker about it whenever it changes, and shows the replies.

import type { Control, Notice, View } from "../protocol.js";
import { type Actions, columnCard, timelineCard } from "./cards.js";
import { button, download, element, find, isolated } from "./dom.js";
import { cancel, type Listeners, start } from "./jobs.js";
import { noticeBox } from "./notices.js";

/** The bundler puts the example access log here. */
declare const EXAMPLE_LOG: string;

let view: View = { files: [], flags: {}, filters: [] };
/** What the status line says between jobs. */
let outcome = "";

const actions: Actions = {
  filter: (condition) => change({ filters: [...new Set([...view.filters, condition])] }),
  plot: (measure) => change({ measure }),
  save(recipe): void {
    showRunning(true);
    start({ view, recipe }, { ...listeners, warning() {} });
  },
};

const listeners: Listeners = {
  progress({ share, text }): void {
    if (share !== undefined) find<HTMLProgressElement>("progress").value = share;
    find("#status").textContent = text;
  },
  cards({ status, cards }): void {
    outcome = status;
    document.body.classList.remove("stale");
    find("#timeline").hidden = true;
    find("#cards").replaceChildren(...cards.map((card) => columnCard(card, actions)));
  },
  timeline(timeline): void {
    find("#timeline").replaceChildren(...timelineCard(timeline, actions));
    find("#timeline").hidden = false;
  },
  command(line): void {
    const copy = button(
      "link",
      () => navigator.clipboard?.writeText(line).then(() => copy.replaceChildren("Copied")),
      "Copy",
    );
    copy.onblur = () => copy.replaceChildren("Copy");
    // A line may break between words, but not at the dashes of a flag.
    const words = line.split(/(?<= )/).map((word) => element("span", {}, word));
    find("#commands").append(element("div", { className: "row" }, element("code", {}, ...words), copy));
  },
  warning: (notice) => showNotice(notice, "note"),
  download,
  done: () => showRunning(false),
  failed(notice): void {
    showNotice(notice, "alert");
    stop();
  },
};

function open(files: readonly File[]): void {
  if (files.length === 0) return;
  clearResults();
  change({ files, flags: {}, filters: [], measure: undefined });
}

function change(changes: Partial<View>): void {
  view = { ...view, ...changes };
  outcome = "";
  find("#welcome").hidden = true;
  find("#overview").hidden = false;
  const [{ name }, ...more] = view.files;
  find("#title").replaceChildren(isolated(name), more.length > 0 ? ` and ${more.length} more` : "");
  find("#choices").replaceChildren(...choiceChips());
  find("#messages").replaceChildren();
  find("#commands").replaceChildren();
  // The control that was used is about to go, and the keyboard must not lose its place.
  find("#overview").focus({ preventScroll: true });
  document.body.classList.add("stale");
  showRunning(true);
  start({ view }, listeners);
}

/** A button for each filter and flag, which takes it away. */
function choiceChips(): HTMLElement[] {
  const chip = (text: string, changes: Partial<View>): HTMLElement =>
    Object.assign(
      button("chip", () => change(changes), isolated(text), " ×"),
      { ariaLabel: `Remove ${text}` },
    );
  const filters = view.filters.map((filter) =>
    chip(filter, { filters: view.filters.filter((one) => one !== filter) }),
  );
  const flags = Object.entries(view.flags).map(([flag, value]) => {
    const { [flag]: _, ...others } = view.flags;
    return chip(`--${flag} ${value}`, { flags: others });
  });
  return [...filters, ...flags];
}

function showNotice(notice: Notice, role: "alert" | "note"): void {
  const apply = ({ flag, repeats }: Control, value: string | boolean): void => {
    const values = [view.flags[flag] ?? [], value].flat().map(String);
    change({ flags: { ...view.flags, [flag]: repeats ? values : value } });
  };
  find("#messages").append(noticeBox(notice, role, apply));
}

function showRunning(isRunning: boolean): void {
  find("#running").hidden = !isRunning;
  find("progress").removeAttribute("value");
  find("#status").textContent = isRunning ? "Reading…" : outcome;
  find("main").ariaBusy = String(isRunning);
}

/** Cards of an earlier view must not pass for this one's. */
function stop(): void {
  if (document.body.classList.contains("stale")) clearResults();
  showRunning(false);
}

function clearResults(): void {
  find("#cards").replaceChildren();
  find("#timeline").hidden = true;
}

const picker = find<HTMLInputElement>("#files");
find("#choose").onclick = () => picker.click();
picker.onchange = () => {
  open([...(picker.files ?? [])]);
  picker.value = "";
};
find("#example").onclick = () => open([new File([EXAMPLE_LOG], "access.log")]);
find("#cancel").onclick = () => {
  cancel();
  outcome ||= "Cancelled.";
  stop();
};
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  open([...(event.dataTransfer?.files ?? [])]);
};
