import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const TESTS = ["**/*.test.{ts,tsx}", "**/*.testing.ts"];
const forbidImports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });
const NO_UI = { regex: "(^|/)app/|^(react|zustand|monaco-editor)", message: "core knows nothing of the page." };
const NO_NODE = { regex: "^node:|^(\\.\\.?/)+node/", message: "Node is for core/node only." };
const ONLY_INTERNAL_API = {
  regex: "/core/(?!internal-api\\.ts$)",
  message: "app reaches core through core/internal-api.ts.",
};

export default defineConfig(
  globalIgnores(["dist", "public/pack", "test-results", "playwright-report"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      "max-lines": ["error", 450],
      // Control characters are this project's subject.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["scripts/**", "e2e/**", "*.js"], languageOptions: { globals: globals.node } },
  { files: ["public/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["app/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  { files: ["app/**"], ignores: TESTS, rules: forbidImports(ONLY_INTERNAL_API, NO_NODE) },
  {
    files: ["core/**"],
    ignores: ["core/node/**", ...TESTS],
    rules: {
      ...forbidImports(NO_UI, NO_NODE),
      "no-restricted-globals": ["error", "window", "document", "self", "navigator", "process", "Buffer"],
    },
  },
  { files: ["core/node/**"], rules: forbidImports(NO_UI) },
);
