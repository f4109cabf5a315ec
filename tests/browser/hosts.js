import { site } from "../site.js";
import { test as base } from "./support.js";

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
const siteFixture = async ({}, use) => {
  const started = await site(new URL("../../dist/", import.meta.url));
  await use(started);
  started.close();
};

/** `course` and `host` are two origins. */
export const test = base.extend({ course: siteFixture, host: siteFixture });
