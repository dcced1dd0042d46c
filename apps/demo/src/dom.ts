export function byId<Found extends Element = HTMLElement>(id: string): Found {
  const found = document.querySelector<Found>(`#${id}`);
  if (!found) throw new Error(`The page has no element "${id}".`);
  return found;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function button(onclick: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  return element("button", { type: "button", onclick }, ...children);
}

/** Leaves equal text alone, so that a screen reader does not repeat it. */
export function setText(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** One element for each line, and likewise left alone where nothing changed. */
export function setLines(id: string, tag: "p" | "li", lines: readonly string[]): void {
  if (byId(id).textContent === lines.join("")) return;
  byId(id).replaceChildren(...lines.map((line) => element(tag, {}, line)));
}

/** The fields of a form that are filled in. */
export function valuesOf(form: HTMLFormElement): Partial<Record<string, string>> {
  const filled = [...new FormData(form)].filter(([, value]) => value !== "");
  return Object.fromEntries(filled.map(([name, value]) => [name, String(value)]));
}

export function onSubmit(form: HTMLFormElement, act: () => void): void {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    act();
  });
}

/** The step, in rows and columns, of each arrow key. */
export const arrowSteps: Partial<Record<string, readonly [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
