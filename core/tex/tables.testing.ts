// Finds every table of cases: a file NAME.cases.testing.ts beside the code, which exports CASES.
import type { Case } from "./cases.testing.ts";

const modules = import.meta.glob<Case[]>("/core/**/*.cases.testing.ts", { eager: true, import: "CASES" });

export const TABLES = Object.entries(modules).map(([path, cases]) => [path.slice(1), cases] as const);
