import {
  edgeCount,
  type Instance,
  narrowAndWide,
  positiveWeight,
  vertexCount,
} from "@bicluster/core";
import { MOST_VERTICES } from "./dense/masks.js";
import { magnitudesOf } from "./master/magnitudes.js";

/**
 * `dense` searches all subsets of the narrow side on a 16-bit grid. `web` is for a few heavy edges
 * on a light background, as under modularity. `network` searches around each vertex.
 */
export type PricingKind = "dense" | "web" | "network";

/** Up to this many narrow vertices, the dense search is quick on sparse instances too. */
const ALWAYS_DENSE = 36;
const LEAST_DENSITY = 0.15;
/** A web lists at most this share of its pairs. */
const DENSEST_WEB = 0.5;
/** Its mean edge outweighs its mean non-edge by this much, or by less if its sizes differ widely. */
const HEAVY = 3;
const FAIRLY_HEAVY = 1.2;
const WIDE_SPREAD = 16;
/** The tree is of use up to these numbers of narrow vertices, and of vertices. */
const WIDEST_WEB = 200;
const LARGEST = { dense: 20_000, web: 4000, network: 4000 };

const kinds: WeakMap<Instance, PricingKind> = new WeakMap();

export function pricingKind(instance: Instance): PricingKind {
  const kind = kinds.get(instance) ?? classify(instance);
  kinds.set(instance, kind);
  return kind;
}

/** @internal Whether `branchAndPrice` is likely to give a proof or a good bound. */
export function suitsBranchAndPrice(instance: Instance): boolean {
  const kind = pricingKind(instance);
  if (vertexCount(instance) > LARGEST[kind]) return false;
  if (kind === "web") return Math.min(instance.rows, instance.columns) <= WIDEST_WEB;
  return kind === "dense" || isSparse(instance);
}

function classify(instance: Instance): PricingKind {
  if (isWeb(instance)) return "web";
  const narrow = Math.min(instance.rows, instance.columns);
  return narrow <= ALWAYS_DENSE || (narrow <= MOST_VERTICES && !isSparse(instance))
    ? "dense"
    : "network";
}

function isSparse(instance: Instance): boolean {
  return edgeCount(instance) < LEAST_DENSITY * instance.rows * instance.columns;
}

function isWeb(instance: Instance): boolean {
  const { rows, columns, start, size } = instance;
  if (start[rows] > DENSEST_WEB * rows * columns) return false;
  const { typical, total } = magnitudesOf(instance);
  const meanNonEdge = (total - positiveWeight(instance)) / (rows * columns - edgeCount(instance));
  const [{ first, end }] = narrowAndWide(instance);
  const sizes = size.slice(first, end).sort();
  const spread = sizes[sizes.length - 1] >= WIDE_SPREAD * sizes[0];
  return typical >= (spread ? FAIRLY_HEAVY : HEAVY) * meanNonEdge;
}
