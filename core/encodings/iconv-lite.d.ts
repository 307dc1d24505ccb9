declare module "iconv-lite/encodings/sbcs-data.js" {
  /** A string is the key of another entry. */
  const pages: Record<string, string | { chars: string }>;
  export default pages;
}

declare module "iconv-lite/encodings/sbcs-data-generated.js" {
  export { default } from "iconv-lite/encodings/sbcs-data.js";
}
