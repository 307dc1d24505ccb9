export { default as skeletonOf } from "unhomoglyph";
export { unicodeReadableName as nameOf } from "unicode-name";
