import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { readDataset } from "@bicluster/io";
import { describe, expect, it, onTestFinished } from "vitest";
import { workbook } from "../../../packages/io/test/helpers.js";
import { eventually, lacksBrowser, useDemo } from "./demo-page.js";

describe.skipIf(lacksBrowser)("the page", () => {
  const open = useDemo();

  it("shows a bad file's message in the reader's own words, and recovers", async () => {
    const demo = await open();
    for (const content of ["", " \n"]) {
      const error = await readDataset(Buffer.from(content), { name: "bad.csv" }).catch((e) => e);
      await demo.upload("bad.csv", content);
      expect(await demo.settled()).toBe("This could not be read");
      expect(await demo.page.getByRole("alert").innerText()).toBe(error.message);
      expect(await demo.page.locator("#matrix").isVisible()).toBe(false);
    }
    await demo.page.getByLabel("Or paste a table").fill("1 1 0\n1 1 0\n0 0 0\n");
    await demo.press("Use this table");
    expect(await demo.settled()).toBe("1 bicluster, proven optimal");
    expect(await demo.text("problem")).toBe("");
  });

  it("keeps a label that holds HTML as text, also in a report opened offline", async () => {
    const label = "<img src=x onerror=alert(1)>";
    const demo = await open();
    const { page } = demo;
    await demo.upload(`${label}.csv`, `who,<b>bold</b>,=1+1\n${label},1,1\nplain,1,1\n`);
    await demo.settled();
    await page.locator("#matrix").hover({ position: { x: 5, y: 5 } });
    for (const id of ["name", "list", "tip"]) expect(await demo.text(id)).toContain(label);
    expect(await page.locator("#overlay").textContent()).toContain("<b>bold</b>");
    await page.getByLabel("Find a row").fill("<IMG");
    expect(await demo.text("list")).toBe(`${label} is a row in bicluster 1`);
    expect(await page.locator("main :is(img, b)").count()).toBe(0);

    const folder = mkdtempSync(join(tmpdir(), "bicluster-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "report.html"), await demo.download("HTML report"));
    await page.context().setOffline(true);
    await page.goto(pathToFileURL(join(folder, "report.html")).href);
    expect(await page.locator("td").allInnerTexts()).toContain(`${label} · plain`);
    expect(await page.locator("figure svg").isVisible()).toBe(true);
    expect(await page.locator("img, b").count()).toBe(0);
  });

  it("takes a dropped file and a pasted table, and reads again with other options", async () => {
    const demo = await open();
    const hand = (type, text) =>
      demo.page.evaluate(
        ([type, text]) => {
          const data = new DataTransfer();
          if (type === "drop") data.items.add(new File([text], "dropped.tsv"));
          else data.setData("text/plain", text);
          const init = { bubbles: true, dataTransfer: data, clipboardData: data };
          document.body.dispatchEvent(
            new (type === "drop" ? DragEvent : ClipboardEvent)(type, init),
          );
        },
        [type, text],
      );
    await hand("drop", "gene\ta\tb\tc\ng1\t1.5\t2.5\t3.5\ng2\t4.5\t5.5\t6.5\n");
    await demo.settled();
    await demo.choose({ preset: "" });
    expect((await demo.result()).instance).toMatchObject({ edges: 3, threshold: 4 });
    await demo.choose({ threshold: "value", thresholdValue: "9" });
    expect((await demo.result()).instance).toMatchObject({ edges: 0, threshold: 9 });
    expect(await demo.text("warnings")).toMatch(/no edge/i);
    await hand("paste", "1\t1\t0\t0\n1\t1\t0\t0\n0\t0\t1\t1\n");
    expect(await demo.settled()).toBe("2 biclusters, proven optimal");
  });

  it("reads a workbook, and gzipped UTF-16, inside the worker", async () => {
    const demo = await open();
    const table = [
      ["", "Öl", "Tee"],
      ["Zoë", 1, 0],
      ["Åsa", 0, 1],
    ];
    const text = `\ufeff${table.map((line) => line.join(";")).join("\r\n")}`;
    const files = {
      "a.xlsx": workbook({ Sales: table }),
      "a.gz": gzipSync(Buffer.from(text, "utf16le")),
    };
    for (const [name, bytes] of Object.entries(files)) {
      await demo.upload(name, bytes);
      expect(await demo.result()).toMatchObject({ cost: 0, rowLabels: ["Zoë", "Åsa"] });
      expect(await demo.text("summary")).toContain(name);
    }
  });

  it("is drawn on and explored by keyboard", async () => {
    const demo = await open();
    const type = async (keys) => {
      for (const key of keys.split(" ")) await demo.page.keyboard.press(key);
    };
    await type("Tab ArrowRight ArrowRight ArrowRight Tab Tab Tab Tab Enter Shift+Tab");
    await type(
      "Space ArrowRight Space ArrowDown Space ArrowLeft Space ArrowDown ArrowRight ArrowRight Space",
    );
    expect(await demo.settled()).toBe("2 biclusters, proven optimal");
    expect(await demo.text("value")).toMatch(/^Cost 0:/);
    await demo.page.getByLabel("Reordered").focus();
    await type("ArrowLeft Tab ArrowDown ArrowDown ArrowRight");
    await eventually(() => demo.text("tip")).toMatch(/^Row 2\s+Column 2\s+Edge$/);
    await type("ArrowRight");
    expect(await demo.text("tip")).toMatch(/^Row 2\s+Column 3\s+No edge$/);
  });

  it("zooms and pans a generated matrix", async () => {
    const demo = await open();
    const { page } = demo;
    await demo.choose({ method: "constructive" });
    await page.locator("#sources").getByText("Generate").click();
    await page.locator("#generator [name=rows]").fill("2000");
    await demo.press("Generate");
    await demo.settled();
    expect(await demo.text("note")).toContain("A dot blends");
    await page.getByText("As given").click();
    const topRow = async () => {
      await page.locator("#matrix").hover({ position: { x: 5, y: 1 } });
      return Number((await demo.text("tip")).match(/\d+/)[0]);
    };
    await page.locator("#matrix").hover();
    await page.mouse.wheel(0, -3000);
    await eventually(() => demo.text("note")).toBe("");
    const zoomed = await topRow();
    expect(Math.abs(zoomed - 1000)).toBeLessThan(30);
    await page.mouse.down();
    await page.locator("#matrix").hover({ position: { x: 5, y: 241 } });
    await page.mouse.up();
    expect(await topRow()).toBe(zoomed - 10);
    await demo.press("Show all");
    expect(await topRow()).toBeLessThan(10);
  });

  it("fits Solve and the picture on two screens of a phone, and follows the system's theme", async () => {
    const { page } = await open({ viewport: { width: 360, height: 720 }, colorScheme: "dark" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    for (const id of ["solve", "matrix"]) {
      const { y, height } = await page.locator(`#${id}`).boundingBox();
      expect(y + height).toBeLessThan(2 * 720);
    }
    const brightness = () =>
      page.locator("#cells").evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return (
          data.reduce((sum, value, at) => sum + (at % 4 === 1 ? 4 * value : 0), 0) / data.length
        );
      });
    expect(await brightness()).toBeLessThan(128);
    await page.emulateMedia({ colorScheme: "light" });
    await eventually(brightness).toBeGreaterThan(128);
  });
});
