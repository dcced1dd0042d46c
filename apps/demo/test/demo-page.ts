import { existsSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

/** The headless shell is the same engine without the browser's window, and takes half the time. */
const BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath =
  process.env.CHROMIUM ??
  BROWSERS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

/** For `describe.skipIf`. In CI a missing browser is a failure, not a reason to skip. */
export const lacksBrowser = !executablePath && process.env.CI !== "true";

export const eventually = (read) => expect.poll(read, { timeout: 20_000 });

/** The page, driven as a user would drive it. */
class Demo {
  readonly page: Page;
  readonly requests: string[] = [];
  readonly complaints: string[] = [];

  constructor(page: Page) {
    this.page = page;
    page.context().on("request", (request) => this.requests.push(request.url()));
    page.on("pageerror", (error) => this.complaints.push(String(error)));
    page.on("dialog", (dialog) => this.complaints.push(dialog.message()) && dialog.dismiss());
    page.context().on("console", (message) => {
      if (message.type() === "error") this.complaints.push(message.text());
    });
  }

  text(id: string) {
    return this.page.locator(`#${id}`).innerText();
  }

  /** The text of every script that the page or its worker has asked for. */
  fetchedCode() {
    return this.requests
      .filter((url) => url.endsWith(".js"))
      .map((url) => readFileSync(join(root, "dist/assets", basename(url)), "utf8"))
      .join("\n");
  }

  press(name: string) {
    return this.page.getByRole("button", { name }).first().click();
  }

  /** Waits for the end of what the last action began, and gives the headline. */
  async settled() {
    await this.page.locator("#results:not([aria-busy=true])").waitFor();
    return this.text("headline");
  }

  /** Fills in fields by their names, unfolding them first, and leaves each as a user would. */
  async choose(options: Record<string, string>) {
    for (const [name, value] of Object.entries(options)) {
      const field = this.page.locator(`:is(#question, #reading) [name=${name}]`);
      const isList = await field.evaluate((element) => {
        element.closest("details")?.setAttribute("open", "");
        return element.tagName === "SELECT";
      });
      await (isList ? field.selectOption(value) : field.fill(value).then(() => field.blur()));
    }
  }

  upload(name: string, content: string | Uint8Array) {
    const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
    return this.page.locator("#file").setInputFiles(file);
  }

  async download(label: string) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(label)]);
    return readFileSync(await download.path(), "utf8");
  }

  async result() {
    await this.settled();
    expect(await this.text("problem")).toBe("");
    return JSON.parse(await this.download("JSON"));
  }
}

/**
 * Serves the production build from a sub-path for a suite, and returns a way to open it.
 * Every test also fails on a console error or on a request to anywhere else.
 */
export function useDemo() {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof preview>>;
  let address: string;
  const opened: Demo[] = [];

  beforeAll(async () => {
    if (!executablePath) throw new Error("No Chromium is on PATH. Install it, or set CHROMIUM.");
    if (!existsSync(join(root, "dist/index.html"))) throw new Error("Run `npm run build` first.");
    server = await preview({
      root,
      configFile: false,
      base: "/some/sub-path/",
      appType: "mpa",
      preview: { host: "127.0.0.1", port: 0 },
    });
    address = server.resolvedUrls.local[0];
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });
  afterEach(async () => {
    const demos = opened.splice(0);
    await Promise.all(demos.map(({ page }) => page.context().close()));
    for (const { complaints, requests } of demos) {
      expect(complaints).toEqual([]);
      const isLocal = (url) => url.startsWith(address) || /^(blob|data|file):/.test(url);
      expect(requests.filter((url) => !isLocal(url))).toEqual([]);
    }
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async (options: BrowserContextOptions = {}) => {
    const context = await browser.newContext({ reducedMotion: "reduce", ...options });
    context.setDefaultTimeout(90_000);
    const demo = new Demo(await context.newPage());
    opened.push(demo);
    await demo.page.goto(address);
    await demo.settled();
    return demo;
  };
}
