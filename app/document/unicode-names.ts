// Large: import this file only with import(). Naming one export lets the bundler drop the package's emoji sequences.
export { unicodeReadableName } from "unicode-name";
