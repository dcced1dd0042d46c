import { counted, describeConditions, describeResult, describeRun } from "@bicluster/plot";
import { byId, setLines, setText } from "../dom.js";
import { markExample } from "../input/examples.js";
import { unfold } from "../input/fields.js";
import type { Run } from "../run.js";
import type { Session } from "../session.js";
import { inControls } from "./controls.js";

/** Puts the session's state into words, and shows the controls that apply to it. */
export function showStatus(session: Session): void {
  const { activity, source, loaded, run, problem } = session;
  const result = run?.result();
  const words = result && describeResult(result);
  byId("results").dataset.state = activity ? "busy" : problem ? "failed" : (result?.status ?? "");
  byId("results").ariaBusy = String(activity !== undefined);
  setText("name", source?.name ?? "");
  setText("headline", activity || !words ? headlineOf(session) : words.headline);
  showProblem(problem);
  showStop(activity !== undefined);
  showShuffles(activity && run?.shuffles);
  markExample(source);
  byId<HTMLButtonElement>("solve").disabled = !loaded;
  byId<HTMLFieldSetElement>("downloads").disabled = activity !== undefined;
  // Hiding the last answer for a moment would make the page jump.
  if (activity && !run) return;

  setText("value", words?.value ?? "");
  setText("proof", words?.proof ?? "");
  setLines("conditions", "p", result ? describeConditions(result) : []);
  const summary = [loaded?.origin, run?.weighed.description].filter(Boolean).join(": ");
  setText("summary", summary && `${inControls(summary).text}.`);
  const warnings = [loaded, run?.weighed, result].flatMap((each) => each?.warnings ?? []);
  setLines(
    "warnings",
    "li",
    warnings.map((warning) => inControls(warning).text),
  );
  byId("amounts").hidden = !run?.plan?.ignoresAmounts;
  byId("picture").hidden = !run;
  byId("details").hidden = !result && !activity;
  for (const term of document.querySelectorAll<HTMLElement>("[data-objective]")) {
    term.hidden = term.dataset.objective !== run?.objective;
  }
  setText("run", activity && run ? describeProgress(run) : result ? describeRun(result) : "");
}

function describeProgress(run: Run): string {
  if (run.shuffles)
    return `${run.shuffles.done} of ${counted(run.shuffles.total, "shuffle")} solved.`;
  return `${counted(run.result()?.biclusters.length ?? 0, "bicluster")} after ${run.seconds.toFixed(1)} s.`;
}

function headlineOf({ activity, loaded, run, problem }: Session): string {
  if (activity === "reading") return "Reading…";
  if (activity) return run?.shuffles ? "Testing against chance…" : "Solving…";
  if (!problem) return "Reading was stopped";
  return loaded ? "This could not be solved" : "This could not be read";
}

function showShuffles(shuffles: Run["shuffles"]): void {
  const bar = byId<HTMLProgressElement>("shuffles");
  bar.hidden = !shuffles;
  if (shuffles) Object.assign(bar, { max: shuffles.total, value: shuffles.done });
}

function showProblem(problem: string): void {
  const { text, fields } = inControls(problem);
  if (byId("problem").textContent === text) return;
  setText("problem", text);
  for (const field of fields) unfold(field);
  // On a phone the message lies below the form that caused it.
  if (problem) byId("problem").scrollIntoView({ block: "center" });
}

function showStop(busy: boolean): void {
  const stop = byId("stop");
  // A keyboard user must not be left on a button that has vanished.
  if (!busy && document.activeElement === stop) byId("headline").focus({ preventScroll: true });
  stop.hidden = !busy;
}
