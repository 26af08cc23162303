import { defineConfig } from "@playwright/test";
import { onPath } from "./site.js";

// The headless shell is Chromium without its windows, and runs the tests in two thirds of the time.
// If neither is on the PATH, Playwright uses its own headless shell.
const executablePath = onPath("chromium-headless-shell") ?? onPath("chromium");

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "results",
  reporter: "list",
  forbidOnly: true,
  workers: 2,
  fullyParallel: true,
  // Generous, because speed is for the benchmark to judge.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { viewport: { width: 1440, height: 900 }, launchOptions: { executablePath, args: ["--disable-gpu"] } },
});
