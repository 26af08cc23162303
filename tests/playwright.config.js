import { defineConfig } from "@playwright/test";
import { executablePath } from "./site.js";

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
  use: { viewport: { width: 1440, height: 900 }, launchOptions: { executablePath } },
});
