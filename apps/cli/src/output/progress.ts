import { figure, type Scored, scoreOf } from "@bicluster/insight";
import { clearStatus, showStatus, tell } from "./terminal.js";

/** Shows the latest state several times a second, until it is stopped. */
export interface Display<State> {
  update(state: State): void;
  /** Takes the final state, if there is one. */
  stop(state?: State): void;
}

/** A progress event or a result. */
type Standing = Scored & { readonly seconds: number; readonly nodes?: number };

const MILLISECONDS_BETWEEN_DRAWS = 100;
const BAR_WIDTH = 30;
const WIDTHS = [9, 14, 14, 9, 10];
const SECONDS_BETWEEN_LINES = 1;
const SECONDS_BETWEEN_EQUAL_LINES = 10;

/** One line that overwrites itself. */
export function progressLine(): Display<Standing> {
  return display((standing, waited) => {
    const [best, bound, gap] = figuresOf(standing);
    const time = (standing.seconds + waited).toFixed(1);
    showStatus(`${time} s   best ${best}   bound ${bound}   gap ${gap}   Ctrl-C keeps the best`);
  });
}

/** A throttled log with fixed columns, which suits a file as well as a terminal. */
export function progressLog(): Display<Standing> {
  let last: { seconds: number; figures: string } | undefined;
  const row = (cells: readonly string[]): void =>
    tell(cells.map((cell, at) => ` ${cell}`.padStart(WIDTHS[at])).join(""));
  const write = (standing: Standing, seconds: number = standing.seconds): void => {
    if (!last) row(["time", "best", "bound", "gap", "nodes"]);
    row([`${seconds.toFixed(1)}s`, ...figuresOf(standing), `${standing.nodes ?? 0}`]);
    last = { seconds, figures: `${figuresOf(standing)}` };
  };
  return display((standing, waited) => {
    const seconds = standing.seconds + waited;
    const isSame = `${figuresOf(standing)}` === last?.figures;
    const pause = isSame ? SECONDS_BETWEEN_EQUAL_LINES : SECONDS_BETWEEN_LINES;
    if (Math.abs(seconds - (last?.seconds ?? -Infinity)) >= pause) write(standing, seconds);
  }, write);
}

export function progressBar(noun: string): Display<{ done: number; total: number }> {
  let began: number | undefined;
  return display(({ done, total }, waited) => {
    began ??= Date.now() - 1000 * waited;
    const seconds = (Date.now() - began) / 1000;
    const bar = "#".repeat((BAR_WIDTH * done) / Math.max(1, total)).padEnd(BAR_WIDTH, ".");
    const left = done === 0 ? "" : `, about ${Math.ceil((seconds / done) * (total - done))} s left`;
    showStatus(`[${bar}] ${done}/${total} ${noun}, ${Math.floor(seconds)} s${left}`);
  });
}

/** `draw` also gets the seconds since the state came. */
function display<State>(
  draw: (state: State, waited: number) => void,
  finish?: (state: State) => void,
): Display<State> {
  let latest: { state: State; at: number } | undefined;
  const timer = setInterval(
    () => latest && draw(latest.state, (Date.now() - latest.at) / 1000),
    MILLISECONDS_BETWEEN_DRAWS,
  );
  return {
    update(state) {
      latest = { state, at: Date.now() };
    },
    stop(state) {
      clearInterval(timer);
      clearStatus();
      if (state) finish?.({ ...latest?.state, ...state });
    },
  };
}

function figuresOf(standing: Standing): [best: string, bound: string, gap: string] {
  const { best, bound, gap } = scoreOf(standing);
  // Under rules, a run has no solution until it finds one that keeps them.
  if (standing.cost === Infinity) return ["none", figure(bound), "-"];
  return [figure(best), figure(bound), `${(100 * gap).toFixed(2)}%`];
}
