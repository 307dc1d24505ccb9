// Tells a Japanese engine from the others, without bringing in the dialect itself.
import type { DialectSpec } from "../../tex/data/dialect.ts";
import type { Engine } from "../../tex/data/engine.ts";
import type { Japanese } from "./japanese.ts";

export interface JapaneseSpec extends DialectSpec {
  readonly japanese: Japanese;
}

/** Undefined in the engines that know no Japanese. */
export const japaneseOf = (tex: Engine): Japanese | undefined => (tex.dialect.spec as Partial<JapaneseSpec>).japanese;
