import js from "@eslint/js";
import globals from "globals";

export default [
  // The browser tests leave copies of the built site there.
  { ignores: ["tests/results/"] },
  js.configs.recommended,
  // The tests run in Node, and hand some of their functions to the browser.
  { files: ["tests/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["static/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, ...globals.worker, wasm_bindgen: "readonly" } },
  },
];
