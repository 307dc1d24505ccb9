// Replaced at build time; see scripts/constants.mjs.
declare const ENGINE_FINGERPRINT: string;
declare const PACKAGE_VERSION: string;
