import { defineConfig } from "playwright/test";

export default defineConfig({
  testDir: "test/app",
  testMatch: "*.spec.ts",
  timeout: 180_000,
  expect: { timeout: 60_000 },
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  projects: [
    { name: "electron", grepInvert: /@browser/ },
    { name: "chromium", grepInvert: /@desktop/ },
  ],
});
