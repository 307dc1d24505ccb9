// A chunk of its own: the rules are fetched only once the first result is on screen.
export { findProjectFaults as findFaults } from "../../../core/internal-api.ts";
