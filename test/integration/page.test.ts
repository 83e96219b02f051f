// Opens the HTML report in headless Chromium.
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchBrowser } from "../support/browser.js";
import { COPIED, workspace } from "../support/workspace.js";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** @param options with `bypassCSP`, the page stands without its policy, as where a viewer drops that */
async function reportOf(files, options = {}) {
  const project = workspace(files);
  expect(project.run(["--format", "html", "--output-file", "report.html"]).stderr).toBe("");
  const page = await browser.newPage(options);
  const events = [];
  page.on("request", (request) => request.isNavigationRequest() || events.push(request.url()));
  for (const name of ["pageerror", "dialog", "console"]) page.on(name, (it) => events.push(String(it.text?.() ?? it)));
  await page.goto(pathToFileURL(project.at("report.html")).href);
  return { page, events, status: () => page.getByRole("status").textContent(), rows: page.locator(".findings > li") };
}

const SHOP = {
  ...COPIED,
  "q/Till.java": `package q;
/** Takes money */
public interface Till extends p.Store {
  /** Opens the drawer */
  void open();
  @Override int count();
  void close();
}`,
};

test("the charts, the lists and the search filter the findings", async () => {
  const { page, events, status, rows } = await reportOf(SHOP);
  expect([await status(), await rows.count()]).toEqual(["3 findings", 3]);
  expect(await page.locator(".coverage li").allTextContents()).toEqual([
    "4 with own text (50%)",
    "1 with inherited text (13%)",
    "3 with no text (38%)",
  ]);
  await page.getByRole("button", { name: "q: 0 errors, 2 warnings" }).click();
  expect(await status()).toBe("2 of 3 findings: q");
  await page.getByRole("searchbox").fill("DRAWER till");
  expect(await rows.locator("mark").allTextContents()).toEqual(["drawer"]);
  await page.getByRole("button", { name: "Clear filters" }).click();
  await page.getByLabel("Severity").selectOption("error");
  expect(await rows.locator("figcaption").allTextContents()).toEqual([
    "p/Cache.java:3",
    "Store.count()p/Store.java:4",
    "With --fix",
  ]);
  expect(await rows.locator(".removed").allTextContents()).toEqual(["−/** Counts the items. */"]);
  expect(events).toEqual([]);
});

test("it works by keyboard, and follows a dark theme", async () => {
  const { page, status } = await reportOf(SHOP, { colorScheme: "dark" });
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await status()).toBe("1 of 3 findings: redundant-doc");
  await page.keyboard.press("Space");
  expect(await status()).toBe("3 findings");
  await page.keyboard.type("/money");
  expect(await status()).toBe("1 of 3 findings");
  expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe("rgb(15, 19, 25)");
});

test.each([false, true])("markup and script in comments and names are inert, with bypassCSP %s", async (bypassCSP) => {
  const MARKUP = '</script><script>window.ran = 1</script><img src="x.png" onerror="window.ran = 1"><!--';
  const source = (name, rest) =>
    `/** Is one. */ public interface ${name} {\n  /** {@code ${MARKUP}} and <b>more</b> */\n  ${rest} void a();\n}`;
  const { page, events, rows } = await reportOf(
    {
      '<img src=x onerror="window.ran=1">/A.java': source("A", ""),
      '<img src=x onerror="window.ran=1">/B.java': source("B extends A", "@Override"),
    },
    { bypassCSP },
  );
  const copy = rows.filter({ hasText: "redundant-doc" });
  for (const part of [".places figure >> nth=0", ".places figure >> nth=1", ".removed"])
    expect(await copy.locator(part).textContent()).toContain(MARKUP);
  expect(await copy.locator("figcaption").first().textContent()).toBe('<img src=x onerror="window.ran=1">/B.java:2');
  expect(await page.locator("img, b, a").count()).toBe(0);
  expect(await page.locator("script").count()).toBe(2);
  expect([await page.evaluate("window.ran"), events]).toEqual([undefined, []]);
});

test("of 20,000 findings, the page holds a hundred at a time and searches all", async () => {
  const fields = (file) =>
    Array.from({ length: 500 }, (_, index) => `/** Is number ${file * 500 + index} of them */\nint a${index} = 0;`);
  const files = Array.from({ length: 40 }, (_, file) => [
    `A${file}.java`,
    `public interface A${file} {\n${fields(file).join("\n")}\n}`,
  ]);
  const { page, status, rows } = await reportOf(Object.fromEntries(files));
  expect([await status(), await rows.count()]).toEqual(["20,000 findings", 100]);
  await page.getByRole("button", { name: "Show 100 more of 19,900" }).click();
  expect(await rows.count()).toBe(200);
  await page.getByRole("searchbox").fill("19999");
  expect(await status()).toBe("1 of 20,000 findings");
});
