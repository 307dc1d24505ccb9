// Replaced at build time; see .ci/constants.mjs.
declare const ENGINE_FINGERPRINT: string;
declare const PACKAGE_VERSION: string;
