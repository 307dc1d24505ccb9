import { encodingTitle } from "../../../../core/internal-api.ts";
import { describeCharacter, unicodeName } from "../../document/describe.ts";
import { characterRange, type TextDocument, type TextOffset, type TextRange } from "../../document/document.ts";
import { PRIMITIVES } from "../primitives.ts";
import { texTokens } from "../tex-tokens.ts";
import { Range, editor, languages } from "./monaco.ts";

export const LANGUAGE = "tex";

/** The document that each model shows. Monaco's providers are shared by all editors, so this is too. */
export const documents = new WeakMap<editor.ITextModel, TextDocument>();

/** Models with the pointer on a mark's label. Monaco takes that for the position after the marked character. */
export const pointedAtLabel = new WeakSet<editor.ITextModel>();

export function rangeIn(model: editor.ITextModel, { start, end }: TextRange): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Punctuation from a file must not become Markdown. */
const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, "\\$&");

/** A letter and the combining marks after it look like one character, so they are described together. */
function clusterAt(document: TextDocument, at: TextOffset): TextRange[] {
  const isMark = (offset: number): boolean => /^\p{M}/u.test(document.text.slice(offset, offset + 2));
  let range = characterRange(document, at);
  for (let steps = 0; steps < 8 && range.start > 0 && isMark(range.start); steps++)
    range = characterRange(document, (range.start - 1) as TextOffset);
  const cluster = [range];
  while (cluster.length < 9 && isMark(range.end)) cluster.push((range = characterRange(document, range.end)));
  return cluster;
}

async function characterHover(model: editor.ITextModel, at: TextOffset): Promise<languages.Hover | undefined> {
  const document = documents.get(model);
  if (!document) return undefined;
  const cluster = clusterAt(document, at);
  const whole = { start: cluster[0].start, end: cluster.at(-1)!.end };
  // A box over every ASCII letter would hide the highlights that follow the pointer.
  if (/^[\n -~]?$/.test(document.text.slice(whole.start, whole.end))) return undefined;
  const encoding = plain(encodingTitle(document.encoding.name));
  const range = rangeIn(model, whole);
  const contents = cluster.map(async ({ start }) => {
    const { shown, bytes, offset, codePoint, meaning } = describeCharacter(document, start)!;
    const name = codePoint === undefined ? "" : ((await unicodeName(codePoint)) ?? "");
    const stored = bytes
      ? `${bytes.length > 2 ? "Bytes" : "Byte"} \`${bytes}\` at offset ${offset}, read as ${encoding}`
      : `No bytes in ${encoding}`;
    return { value: `**${plain(shown)}** ${plain(meaning)} ${plain(name)}\n\n${stored}` };
  });
  return { range, contents: await Promise.all(contents) };
}

const hoverProvider: languages.HoverProvider = {
  provideHover(model, position) {
    const at = model.getOffsetAt(position);
    if (pointedAtLabel.has(model)) return characterHover(model, Math.max(0, at - 1) as TextOffset);
    const { lineNumber, column } = position;
    const line = model.getLineContent(lineNumber);
    const token = texTokens(line).find(
      ({ start, end, kind }) => kind === "primitive" && start < column && column <= end,
    );
    if (!token) return characterHover(model, at as TextOffset);
    const { syntax, help } = PRIMITIVES.find(({ name }) => name === line.slice(token.start + 1, token.end))!;
    const range = new Range(lineNumber, token.start + 1, lineNumber, token.end + 1);
    return { range, contents: [{ value: `\`${syntax}\`` }, { value: help }] };
  },
};

const completionProvider: languages.CompletionItemProvider = {
  triggerCharacters: ["\\"],
  provideCompletionItems(model, { lineNumber, column }) {
    const before = model.getLineContent(lineNumber).slice(0, column - 1);
    const token = texTokens(before).at(-1);
    const typed = token?.end === before.length ? before.slice(token.start) : "";
    const range = new Range(lineNumber, column - typed.length, lineNumber, column);
    // Only true prefixes, asked for again at each key: a fuzzy match would offer \mubyteout for \bye.
    const matches = PRIMITIVES.filter(({ name }) => typed !== "" && `\\${name}`.startsWith(typed));
    const suggestions = matches.map(({ name, syntax, snippet, help }) => ({
      label: `\\${name}`,
      kind: languages.CompletionItemKind.Keyword,
      detail: syntax,
      documentation: { value: help },
      insertText: `\\\\${name}${snippet}`,
      insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
      range,
    }));
    return { suggestions, incomplete: true };
  },
};

const STATELESS: languages.IState = { clone: () => STATELESS, equals: () => true };

const tokensProvider: languages.TokensProvider = {
  getInitialState: () => STATELESS,
  tokenize(line) {
    const scopes = new Map([[0, ""]]);
    for (const { start, end, kind } of texTokens(line)) scopes.set(start, kind).set(end, "");
    return {
      endState: STATELESS,
      tokens: Array.from(scopes, ([startIndex, scope]) => ({ startIndex, scopes: scope })),
    };
  },
};

languages.register({ id: LANGUAGE });
languages.setTokensProvider(LANGUAGE, tokensProvider);
languages.registerHoverProvider(LANGUAGE, hoverProvider);
languages.registerCompletionItemProvider(LANGUAGE, completionProvider);
languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: "%" },
  brackets: [["{", "}"]],
  colorizedBracketPairs: [],
  wordPattern: /\\[a-zA-Z@]*|[\p{L}\p{M}\d]+/u,
});
