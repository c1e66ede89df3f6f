import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target", "**/dist", "**/pkg"] },
  js.configs.recommended,
  // Browser tests run in Node and pass functions to the page, so they see both worlds.
  { languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.worker } } },
];
