import { byId } from "./dom.js";
import { offerExamples } from "./input/examples.js";
import { acceptFiles } from "./input/files.js";
import { offerGenerator } from "./input/generator.js";
import { offerGrid } from "./input/grid.js";
import {
  type Answers,
  answer,
  clearQuestion,
  offerQuestion,
  question,
  suggest,
} from "./input/question.js";
import {
  offerChoices,
  offerReadOptions,
  readOptions,
  resetReadOptions,
} from "./input/read-options.js";
import { offerSources } from "./input/sources.js";
import { Matrix } from "./matrix/matrix.js";
import { showAdvice } from "./output/advice.js";
import { BiclusterList } from "./output/bicluster-list.js";
import { drawChart } from "./output/chart.js";
import { offerDownloads } from "./output/downloads.js";
import { showPreview } from "./output/preview.js";
import { sceneOf } from "./output/scene.js";
import { showStatus } from "./output/status.js";
import { paced } from "./paced.js";
import type { Source } from "./reader/protocol.js";
import { Session } from "./session.js";
import { followTheme } from "./theme.js";

const CLOCK_TICK_MS = 200;

/** The kind of data follows the suggestion until the user, or an example, says otherwise. */
let isKindChosen = false;

const refresh = paced(() => {
  showStatus(session);
  // Until the next data is weighed, the last picture stays, so that the page does not jump.
  if (session.activity && !session.run) return showAdvice(undefined, follow);
  // A window may shrink to nothing for a moment, and is drawn again when it has grown.
  if (byId("results").clientWidth === 0) return;
  const scene = sceneOf(session);
  showAdvice(session.activity ? undefined : scene?.solved?.findings.advice, follow);
  matrix.show(scene);
  list.show(scene);
  drawChart(session);
  if (!scene) showPreview(session.loaded?.table);
});
const session = new Session({
  onLoaded: ({ table, choices, suggestion }) => {
    offerChoices(choices);
    showPreview(table);
    if (!isKindChosen) answer({ preset: suggestion?.name });
    suggest(isKindChosen ? undefined : suggestion);
    solve();
  },
  onChange: () => {
    // Screen readers wait while this is set. The refresh that shows the end of the work clears it.
    byId("results").ariaBusy = "true";
    refresh();
  },
});
const matrix = new Matrix();
const list = new BiclusterList(matrix);

function solve(): void {
  void session.solve(question());
}

function open(source: Source, answers?: Answers): void {
  // A drawing or a generator is being varied, and its question stands.
  if (source.kind === "file" || source.kind !== session.source?.kind) {
    clearQuestion();
    answer(answers ?? {});
    isKindChosen = answers !== undefined;
  }
  resetReadOptions(source);
  session.load(source, readOptions());
}

/** As on the command line, a remedy that names a kind of data starts afresh. */
function follow(answers: Answers): void {
  if (answers.preset) clearQuestion();
  answer(answers);
  isKindChosen = true;
  solve();
}

followTheme(refresh);
addEventListener("resize", refresh);
setInterval(() => session.activity && refresh(), CLOCK_TICK_MS);

offerSources();
offerGenerator(open);
offerGrid(open);
acceptFiles(open);
offerQuestion(() => {
  isKindChosen = true;
  solve();
});
offerReadOptions(() => session.source && session.load(session.source, readOptions()));
offerDownloads(session);
byId("use-amounts").addEventListener("click", () => follow({ weighted: "yes" }));
byId("colours").addEventListener("change", refresh);
byId("stop").addEventListener("click", () => session.stop());
addEventListener("keydown", ({ key, target }) => {
  // In the search field, Escape clears the text.
  if (key === "Escape" && target !== byId("search")) session.stop();
});
offerExamples(open);
