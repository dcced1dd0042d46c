import { ALONE } from "@bicluster/core";
import type { Crossing, Findings } from "@bicluster/insight";
import { type Box, capitalised, counted, formatNumber, onceEach } from "@bicluster/plot";
import { button, byId, element, setText } from "../dom.js";
import type { Matrix } from "../matrix/matrix.js";
import { type Member, memberOf } from "./naming.js";
import type { Scene } from "./scene.js";

const FIRST_ITEMS = 12;
const FURTHER_ITEMS = 500;
const MOST_ENRICHMENTS = 4;
const SIDES = ["rows", "columns"] as const;

/** The biclusters with their members or, during a search, the members that match. */
export class BiclusterList {
  readonly #matrix: Matrix;
  readonly #search: HTMLInputElement = byId("search");
  #scene: Scene | undefined;

  constructor(matrix: Matrix) {
    this.#matrix = matrix;
    this.#search.addEventListener("input", () => this.#draw());
    this.#search.addEventListener("keydown", ({ key }) => {
      if (key === "Enter" && this.#search.value) byId("list").querySelector("button")?.click();
    });
  }

  show(scene: Scene | undefined): void {
    const previous = this.#scene;
    this.#scene = scene;
    if (scene?.dataset.table !== previous?.dataset.table) this.#search.value = "";
    else if (scene?.solved?.arrangement === previous?.solved?.arrangement) return;
    this.#draw();
  }

  #draw(): void {
    const scene = this.#scene;
    const list = byId("list");
    const query = this.#search.value.trim().toLowerCase();
    list.replaceChildren();
    setText("found", "");
    if (!scene?.solved) return;
    const { arrangement, findings } = scene.solved;
    setText("list-title", `${capitalised(scene.look.words.bicluster)}s`);
    if (query) {
      const matches = findMembers(scene, query);
      setText("found", `${counted(matches.length, "label")} found`);
      appendSome(list, matches, (vertex) => this.#match(scene, vertex));
      return;
    }
    appendSome(list, arrangement.boxes, (box) => this.#bicluster(scene, findings, box));
    list.append(...loners(scene, findings), ...crossings(scene, findings));
  }

  #bicluster(scene: Scene, findings: Findings, box: Box): HTMLElement {
    const found = findings.biclusters[box.index];
    const name = `${capitalised(scene.look.words.bicluster)} ${box.index + 1}`;
    const rich = found.richIn.slice(0, MOST_ENRICHMENTS).map(({ text }) => text);
    return element(
      "li",
      {},
      button(() => this.#matrix.revealBicluster(box), name),
      element("strong", { className: "rich" }, rich.join("; ")),
      ...SIDES.flatMap((side) => members(scene, side, found[side])),
    );
  }

  #match(scene: Scene, vertex: number): HTMLElement {
    const { name, noun, home } = memberOf(scene, vertex);
    return element(
      "li",
      {},
      button(() => this.#matrix.revealVertex(vertex), name),
      ` is a ${noun} in ${home}`,
    );
  }
}

/** The vertices whose name or label holds `query`, with exact matches first. */
function findMembers({ dataset, look }: Scene, query: string): number[] {
  const [names, labels] = [
    look.rows.names.concat(look.columns.names),
    dataset.rowLabels.concat(dataset.columnLabels),
  ].map((texts) => texts.map((text) => text.toLowerCase()));
  const isExact = (vertex: number): number =>
    Number(names[vertex] === query || labels[vertex] === query);
  return [...labels.keys()]
    .filter((vertex) => names[vertex].includes(query) || labels[vertex].includes(query))
    .sort((u, v) => isExact(v) - isExact(u));
}

function loners(scene: Scene, findings: Findings): HTMLElement[] {
  const paragraphs = SIDES.flatMap((side) => {
    const homes = findings[side].bicluster;
    const isDrawn = (member: number): boolean =>
      side === "columns" || !scene.dataset.setAside?.[member];
    return members(
      scene,
      side,
      [...homes.keys()].filter((member) => homes[member] === ALONE && isDrawn(member)),
    );
  });
  return section(`In no ${scene.look.words.bicluster}`, paragraphs);
}

function crossings(scene: Scene, { cells }: Findings): HTMLElement[] {
  const list = (
    kind: string,
    side: Member["side"],
    found: readonly Crossing[] = [],
  ): HTMLElement[] =>
    section(
      `${kind} ${scene.look[side].noun}s`,
      members(
        scene,
        side,
        found.map(({ member }) => member),
      ),
    );
  return [
    ...list("Bottleneck", "rows", cells?.bottleneckMachines),
    ...list("Exceptional", "columns", cells?.exceptionalParts),
  ];
}

function section(title: string, paragraphs: HTMLElement[]): HTMLElement[] {
  return paragraphs.length > 0
    ? [element("li", {}, element("strong", {}, title), ...paragraphs)]
    : [];
}

/** A paragraph of these members of one side, if there are any. */
function members({ look }: Scene, side: Member["side"], indices: readonly number[]): HTMLElement[] {
  if (indices.length === 0) return [];
  const { noun, names } = look[side];
  const count = element("span", { className: "count" }, `${counted(indices.length, noun)}: `);
  const paragraph = element("p", {}, count);
  appendSome(paragraph, onceEach(indices.map((index) => names[index])), (name) =>
    element("bdi", {}, name),
  );
  return [paragraph];
}

/** Appends the first items, and a button for more: a page cannot hold 200,000 of them at once. */
function appendSome<Item>(
  parent: HTMLElement,
  items: readonly Item[],
  create: (item: Item) => HTMLElement,
): void {
  let shown = 0;
  const link = button(() => showMore(FURTHER_ITEMS));
  const more = element(parent.tagName === "UL" ? "li" : "span", {}, link);
  const showMore = (count: number): void => {
    more.before(...items.slice(shown, shown + count).map(create));
    shown += count;
    if (shown >= items.length) more.remove();
    else link.textContent = `${formatNumber(items.length - shown)} more`;
  };
  parent.append(more);
  showMore(FIRST_ITEMS);
}
