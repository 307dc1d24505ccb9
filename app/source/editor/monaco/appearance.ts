import { editor } from "./monaco.ts";

function cssVariable(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** Monaco wants six hex digits, which a minified style sheet may have cut to three. */
function colour(name: string): string {
  return cssVariable(name).replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}

/** Gives Monaco the page's colours as they are now. The classes `tex-…` in editor.css match these rules. */
export function applyTheme(theme: "light" | "dark"): void {
  editor.defineTheme(theme, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      { token: "", foreground: colour("text"), background: colour("surface") },
      { token: "comment", foreground: colour("text-muted"), fontStyle: "italic" },
      { token: "command", foreground: colour("command") },
      { token: "primitive", foreground: colour("accent"), fontStyle: "bold" },
      { token: "hats", foreground: colour("warning") },
      { token: "delimiter", foreground: colour("text-muted") },
      { token: "parameter", foreground: colour("converted") },
    ],
    colors: {
      "editor.background": colour("surface"),
      "editor.foreground": colour("text"),
      "editor.lineHighlightBackground": colour("surface-sunken"),
      "editor.selectionBackground": `${colour("accent")}40`,
      "editorLineNumber.foreground": colour("text-muted"),
      "editorLineNumber.activeForeground": colour("text"),
      // An outline is kept for the selected character.
      "editorBracketMatch.border": "#00000000",
      "editorBracketMatch.background": colour("border"),
      "editorWidget.background": colour("surface"),
      "editorWidget.border": colour("border-strong"),
      "editorError.foreground": colour("error"),
      "editorWarning.foreground": colour("warning"),
      "editorInfo.foreground": colour("accent"),
      "editorSuggestWidget.selectedBackground": colour("accent-soft"),
      "editorSuggestWidget.selectedForeground": colour("text"),
      "editorSuggestWidget.selectedIconForeground": colour("text"),
      "editorSuggestWidget.highlightForeground": colour("accent"),
      "editorSuggestWidget.focusHighlightForeground": colour("accent"),
      focusBorder: colour("accent"),
    },
  });
  editor.setTheme(theme);
}

export function editorOptions(): editor.IStandaloneEditorConstructionOptions {
  return {
    model: null,
    automaticLayout: true,
    fontFamily: cssVariable("font-mono"),
    fontSize: parseFloat(cssVariable("code-size")),
    lineHeight: parseFloat(cssVariable("code-line")),
    padding: { top: 8, bottom: 8 },
    lineNumbersMinChars: 5,
    lineDecorationsWidth: 12,
    wordWrap: "on",
    minimap: { enabled: false },
    folding: false,
    renderFinalNewline: "on",
    guides: { indentation: false },
    overviewRulerBorder: false,
    hideCursorInOverviewRuler: true,
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false, verticalScrollbarSize: 10 },
    fixedOverflowWidgets: true,
    hover: { delay: 500 },
    // Marks and wide characters break the assumption of one width.
    disableMonospaceOptimizations: true,
    renderControlCharacters: false,
    // Tab leaves the editor, so the keyboard is never trapped.
    tabFocusMode: true,
    // Nothing is typed or removed on the user's behalf: in TeX, every space and line end can matter.
    autoIndent: "none",
    autoClosingBrackets: "never",
    autoSurround: "never",
    trimAutoWhitespace: false,
    acceptSuggestionOnEnter: "off",
    quickSuggestions: { other: true, comments: false },
    wordBasedSuggestions: "off",
    selectionHighlight: false,
    // Dropped files are the page's business.
    dropIntoEditor: { enabled: false },
  };
}
