// Built as embed.js: a classic script, so that a page on any origin can load it.
import { encodeLink } from "../../saving/share/link.ts";
import { jobOfMarkup, type SourceText } from "./markup.ts";
import { EMBED_PARAMETERS } from "./options.ts";

const TAG = "enctex-playground";
const SCRIPT_URL = (document.currentScript as HTMLScriptElement | null)?.src ?? document.baseURI;
const DEFAULT_HEIGHT = 460;

const STYLE = `
  :host { display: block; container-type: inline-size; }
  :host([hidden]) { display: none; }
  iframe { display: block; box-sizing: border-box; width: 100%; border: 1px solid #8884; border-radius: 10px; }
  /* The panes are then stacked. */
  @container (max-width: 562px) { iframe { height: calc(1.5 * var(--height)); } }
`;

function documentParsed(): Promise<unknown> {
  if (document.readyState !== "loading") return Promise.resolve();
  return new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
}

/** Shows its text as a live job. The frame keeps the playground's styles, worker and storage apart from the page's. */
class PlaygroundElement extends HTMLElement {
  private readonly root = this.attachShadow({ mode: "open" });

  async connectedCallback(): Promise<void> {
    if (this.root.hasChildNodes()) return;
    // The source stays readable until the frame is there, and for good if it cannot be made.
    this.root.append(document.createElement("slot"));
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    this.root.adoptedStyleSheets = [sheet];
    await documentParsed();
    try {
      this.root.replaceChildren(this.frameFor(await this.fragment()));
    } catch (error) {
      const message = document.createElement("p");
      message.role = "alert";
      message.textContent = `This example cannot be run. ${error instanceof Error ? error.message : error}`;
      this.root.append(message);
    }
  }

  private async fragment(): Promise<string> {
    const link = this.getAttribute("link");
    if (link !== null) return link.slice(link.indexOf("#") + 1);
    return encodeLink(jobOfMarkup((name) => this.getAttribute(name), this.sources()));
  }

  private sources(): SourceText[] {
    const holders = [...this.querySelectorAll<HTMLElement>("pre, script[type='text/plain']")];
    return (holders.length > 0 ? holders : [this]).map(({ dataset, textContent }) => ({
      name: dataset.name,
      text: textContent ?? "",
    }));
  }

  private frameFor(fragment: string): HTMLIFrameElement {
    const url = new URL(`./?embed#${fragment}`, SCRIPT_URL);
    for (const name of EMBED_PARAMETERS) {
      if (this.hasAttribute(name)) url.searchParams.set(name, this.getAttribute(name)!);
    }
    const frame = document.createElement("iframe");
    frame.title = this.getAttribute("label") ?? "encTeX Playground";
    frame.height = String(Number(this.getAttribute("height")) || DEFAULT_HEIGHT);
    frame.style.setProperty("--height", `${frame.height}px`);
    frame.loading = "lazy";
    frame.src = url.href;
    return frame;
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, PlaygroundElement);
