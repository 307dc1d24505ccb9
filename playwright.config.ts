import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/programs.mjs";

const port = Number(process.env.PORT ?? 4183);
const build = process.env.BUILD_DIR ?? "dist";
const serve = `node "${build}/cli.js" serve --no-setup --port ${port}`;

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  outputDir: process.env.BUILD_DIR ? `${build}/test-results` : "test-results",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 150_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    baseURL: `http://localhost:${port}/`,
    viewport: { width: 1440, height: 900 },
    // A test of the service worker allows it; elsewhere it would hide requests from page.route.
    serviceWorkers: "block",
    launchOptions: { executablePath: findBrowser(), args: ["--disable-quic"] },
  },
  webServer: {
    command: process.env.SKIP_BUILD ? serve : `node scripts/build.mjs cli pack site && ${serve}`,
    url: `http://localhost:${port}/`,
    timeout: 600_000,
  },
});
