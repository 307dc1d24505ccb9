declare module "unicode-name" {
  export function unicodeReadableName(codePoint: number): string | undefined;
}
