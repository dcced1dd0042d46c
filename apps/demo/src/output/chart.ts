import type { Objective } from "@bicluster/core";
import { formatNumber } from "@bicluster/plot";
import { byId, clamp } from "../dom.js";
import type { Sample } from "../run.js";
import type { Session } from "../session.js";

const MARGIN = { left: 52, right: 104, top: 8, bottom: 20 };
const FIRST_MOMENTS = 0.05;
const LABEL_HEIGHT = 14;
const SMALL_COST_DECIMALS = 6;

/** Each objective's name, the decimals that are worth showing, and how it is written. */
const measures: Readonly<
  Record<Objective, { name: string; decimals: number; write(value: number): string }>
> = {
  edits: { name: "Cost", decimals: 1, write: formatNumber },
  efficacy: { name: "Efficacy", decimals: 4, write: (share) => `${formatNumber(100 * share)}%` },
  modularity: { name: "Q", decimals: 4, write: formatNumber },
};

/** The best value and its bound over time, as two staircases with the gap shaded between them. */
export function drawChart({ run, activity }: Session): void {
  const chart = byId<SVGSVGElement>("chart");
  // An empty chart is hidden, and so could not be measured.
  const isShown = run && (activity || run.result());
  chart.replaceChildren(isShown ? " " : "");
  if (!isShown) return;
  const last = run.samples[run.samples.length - 1];
  const end = Math.max(activity && !run.shuffles ? run.seconds : 0, last.seconds, 0.001);
  const samples = [...run.samples, { ...last, seconds: end }];
  const [low, high] = valueRange(samples, end);
  const { width, height } = chart.getBoundingClientRect();
  const right = width - MARGIN.right;
  const bottom = height - MARGIN.bottom;
  const x = (seconds: number): number =>
    MARGIN.left + Math.min(1, seconds / end) * (right - MARGIN.left);
  const y = (value: number): number =>
    bottom - clamp((value - low) / (high - low), -1, 2) * (bottom - MARGIN.top);
  const stairs = (series: "best" | "bound"): string[] =>
    samples.flatMap((sample, at) =>
      [samples[at - 1] ?? sample, sample].map((held) => `${x(sample.seconds)},${y(held[series])}`),
    );

  const { name, decimals, write } = measures[run.objective];
  const isCost = run.objective === "edits";
  // An open bound is rounded outwards, so that it claims no more than is proven.
  const rounded = (series: "best" | "bound"): number => {
    const outwards = isCost ? Math.floor : Math.ceil;
    const round = series === "bound" && last.bound !== last.best ? outwards : Math.round;
    const unit = 10 ** (isCost && last.best < 1 ? SMALL_COST_DECIMALS : decimals);
    return round(last[series] * unit) / unit;
  };
  // The two end labels move apart where the lines meet.
  const spread = Math.max(0, LABEL_HEIGHT - Math.abs(y(last.best) - y(last.bound))) / 2;
  const line = (series: "best" | "bound", name: string, shift: number): string =>
    `<path class="${series}" clip-path="url(#plot-area)" d="M${stairs(series).join("L")}"/>
     <circle class="${series}" cx="${right}" cy="${y(last[series])}" r="3"/>
     <text class="${series}" x="${right + 8}" y="${y(last[series]) + 4 + shift}">${name} ${write(rounded(series))}</text>`;

  // Only numbers and fixed words enter this markup.
  chart.innerHTML = [
    `<clipPath id="plot-area"><path d="M0 0H${right + 2}V${bottom + 1}H0z"/></clipPath>`,
    `<path class="gap" clip-path="url(#plot-area)" d="M${[...stairs("best"), ...stairs("bound").reverse()].join("L")}"/>`,
    ...ticks(low, high).map(
      (value) => `<path class="rule" d="M${MARGIN.left} ${y(value)}H${right}"/>
        <text x="${MARGIN.left - 6}" y="${y(value) + 4}" text-anchor="end">${write(value)}</text>`,
    ),
    ...ticks(0, end).map(
      (time) =>
        `<text x="${x(time)}" y="${bottom + 16}" text-anchor="middle">${formatNumber(time)} s</text>`,
    ),
    `<path class="rule" fill="none" d="M${MARGIN.left} 0V${bottom}H${right}"/>`,
    line("best", name, isCost ? -spread : spread),
    line("bound", "Bound", isCost ? spread : -spread),
  ].join("");
}

/** The trivial start and the first moments may leave the chart, lest they flatten the rest. */
function valueRange(samples: readonly Sample[], end: number): [number, number] {
  const [start] = samples;
  const last = samples[samples.length - 1];
  const lasting = samples.filter(
    (_, at) => (samples[at + 1]?.seconds ?? end) >= FIRST_MOMENTS * end,
  );
  const values = (["best", "bound"] as const).flatMap((series) => [
    last[series],
    ...lasting.map((sample) => sample[series]).filter((value) => value !== start[series]),
  ]);
  if (new Set(values).size === 1) values.push(start.best, start.bound);
  const low = Math.min(...values);
  const high = Math.max(...values);
  const padding = (high - low) * 0.15 || 1;
  return [Math.max(0, low - padding), high + padding];
}

/** Two to five round values. */
function ticks(low: number, high: number): number[] {
  const least = (high - low) / 4;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, at) => (first + at) * step,
  );
}
