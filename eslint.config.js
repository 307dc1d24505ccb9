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

/** The folders of core/tex, lowest first. The files beside them, and dump/, stand above all. */
const LAYERS = ["data", "printing", "input", "expansion", "typesetting", "commands"];
/** The folders of core, lowest first. */
const PARTS = ["bytes", "origins", "conversion", "tex", "dialects", "run", "findings"];

/** Types may come from anywhere, since they make no cycle at run time. */
function forbidValuesFrom(folder, regexes, message) {
  const patterns = regexes.map((regex) => ({ regex, message, allowTypeImports: true }));
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

const upInto = (names) => `^(\\.\\./)+(${names.join("|")})[/.]`;
const above = (list, name) => list.slice(list.indexOf(name) + 1);
const partsAbove = (part) => upInto([...above(PARTS, part), "formats", "internal-api", "public-api"]);
const TOP_OF_ENGINE = ["dump", "initialize", "lifecycle", "main-loop", "tex-dialect"];
const ORDER = [
  ...PARTS.map((part) =>
    forbidValuesFrom(`core/${part}`, [partsAbove(part)], `Imports go down: ${PARTS.join(" < ")}.`),
  ),
  ...LAYERS.map((layer) =>
    forbidValuesFrom(
      `core/tex/${layer}`,
      [partsAbove("tex"), upInto([...above(LAYERS, layer), ...TOP_OF_ENGINE])],
      `The engine's imports go down: ${LAYERS.join(" < ")}.`,
    ),
  ),
];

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
  ORDER,
  { files: ["core/node/**"], rules: forbidImports(NO_UI) },
  {
    files: ["core/findings/**", "core/run/**"],
    ignores: TESTS,
    rules: {
      "no-nested-ternary": "error",
      "max-len": ["error", 120],
      "no-restricted-syntax": [
        "error",
        {
          selector: String.raw`[source.value=/dialects\u002f(?!\w+\u002fview\.ts$|(dialects|programs)\.ts$)/]`,
          message: "A dialect is read through its view.ts.",
        },
      ],
    },
  },
);
