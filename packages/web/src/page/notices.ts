// A reader's message, with a control for each option that it names.

import type { Control, Notice } from "../protocol.js";
import { element, isolated } from "./dom.js";

type Apply = (control: Control, value: string | boolean) => void;

export function noticeBox({ text, controls }: Notice, role: "alert" | "note", apply: Apply): HTMLElement {
  const forms = controls.map((control) => formOf(control, apply));
  return element("div", { className: "message", role }, element("p", {}, isolated(text)), ...forms);
}

function formOf(control: Control, apply: Apply): HTMLElement {
  const { flag, value, choices } = control;
  const input = choices
    ? element(
        "select",
        {},
        ...choices.map((choice) => new Option(`${choice}`, `${choice}`, false, choice === value)),
      )
    : element("input", { value: `${value}`, required: true, spellcheck: false });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    apply(control, choices?.find((choice) => `${choice}` === input.value) ?? input.value);
  };
  return element(
    "form",
    { className: "row", onsubmit },
    element("label", {}, `--${flag} `, input),
    element("button", {}, "Apply"),
  );
}
