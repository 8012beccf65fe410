// Answers in words and figures for people, as the terminal and the page show them.

export * from "./numbers.js";
export * from "./profiles.js";
export * from "./sentences.js";
export * from "./values.js";
