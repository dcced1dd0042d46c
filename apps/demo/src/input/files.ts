import { findMatrixFile } from "@bicluster/io";
import { byId } from "../dom.js";
import type { Source } from "../reader/protocol.js";
import { showSource } from "./sources.js";

const TEXT_FIELDS = "textarea, input:not([type=radio], [type=checkbox], [type=file])";

/** Takes a file that is chosen, dropped or pasted, and a table that is pasted as text. */
export function acceptFiles(open: (source: Source) => void): void {
  const picker = byId<HTMLInputElement>("file");
  const pasted = byId<HTMLTextAreaElement>("pasted");
  /** Of several files, as 10x writes them, one holds the values and the others its labels. */
  const openFiles = (...files: File[]): void => {
    const matrix = findMatrixFile(files.map(({ name }) => name));
    const file = files.find(({ name }) => name === matrix) ?? files[0];
    if (!file) return;
    showSource("upload");
    const others = matrix ? files.filter((other) => other !== file) : undefined;
    open({ kind: "file", name: file.name, file, others });
  };
  const openText = (text: string): void => openFiles(new File([text], "Pasted table"));

  picker.addEventListener("change", () => {
    openFiles(...(picker.files ?? []));
    // Otherwise the same file, once mended, could not be chosen again.
    picker.value = "";
  });
  byId("use-pasted").addEventListener("click", () => openText(pasted.value));

  addEventListener("paste", ({ clipboardData, target }) => {
    if (target instanceof Element && target.matches(TEXT_FIELDS)) return;
    // A spreadsheet copies its cells as text, and as a picture too.
    const text = clipboardData?.getData("text/plain") ?? "";
    const file = clipboardData?.files[0];
    if (file && !file.type.startsWith("image/")) openFiles(file);
    else if (text) openText(text);
  });

  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", type === "dragover");
      if (type === "drop") openFiles(...event.dataTransfer.files);
    });
  }
}
