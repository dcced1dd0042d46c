import { type Instance, vertexCount } from "@bicluster/core";
import { gainLimitsOf, totalsOf } from "@bicluster/core/kernels";

/** What the search needs to know of an instance to choose its tools and temperatures. */
export interface Shape {
  readonly cells: number;
  readonly edges: number;
  /** The weight of all edges. */
  readonly positive: number;
  /** The weight of an ordinary edge between two single vertices. */
  readonly typicalWeight: number;
  /** The mean price of a pair that is no edge, over the weight of an edge. */
  readonly repulsion: number;
  /** No listed weight lies further from zero. */
  readonly heaviest: number;
  /** No vertex's weight into a block lies further from zero. Only the tables ask for it. */
  widestGain(): number;
}

/** On tall data the wide side follows from the narrow one; on very tall data little is left open. */
export const TALL = 8;
export const VERY_TALL = 20;
/** Where a non-edge costs less than this share of an edge, biclusters may be mostly empty. */
const LOOSE = 0.15;
/** Dense tables pay while they are small, or no more than this many cells stand for an edge. */
const CELLS_PER_EDGE = 40;
const SMALL_TABLE = 20_000;
/** So many edges are looked at for a quantile. */
const SAMPLE = 512;
const LIGHT_QUANTILE = 0.1;

/** How many vertices there are for each one of the narrow side. */
export function tallness(instance: Instance): number {
  return vertexCount(instance) / Math.min(instance.rows, instance.columns);
}

export function isTabular({ cells, edges }: Shape): boolean {
  return cells <= Math.max(SMALL_TABLE, CELLS_PER_EDGE * edges);
}

/** Whether biclusters can be large and sparse, so that no single vertex can shift them. */
export function isLoose({ repulsion }: Shape): boolean {
  return repulsion < LOOSE;
}

export function shapeOf(instance: Instance): Shape {
  const { edges, positive, negative, edgeSize, heaviest } = totalsOf(instance);
  const cells = instance.rows * instance.columns;
  const mean = positive / edges;
  const perSingleEdge = positive / edgeSize;
  const light = perSingleEdge < mean ? edgeQuantile(instance, LIGHT_QUANTILE) : 0;
  // Sizes that count twins say how many edges a weight stands for. Degrees do not.
  const areDegrees = light > perSingleEdge || perSingleEdge > mean;
  const meanRepulsion = negative / Math.max(1, cells - edges);
  // Rules can call for biclusters where there is no edge.
  const typicalWeight = (areDegrees ? light || mean : perSingleEdge) || meanRepulsion || 1;
  const repulsion = meanRepulsion / (areDegrees ? mean : typicalWeight);
  const widestGain = (): number => gainLimitsOf(instance).widest;
  return { cells, edges, positive, typicalWeight, repulsion, heaviest, widestGain };
}

/** The weight that about this share of the edges stay under. */
export function edgeQuantile({ rows, start: offset, weight }: Instance, share: number): number {
  const sample: number[] = [];
  const stride = Math.ceil(offset[rows] / SAMPLE);
  for (let at = 0; at < offset[rows]; at += weight[at] > 0 ? stride : 1) {
    if (weight[at] > 0) sample.push(weight[at]);
  }
  return Float64Array.from(sample).sort()[Math.floor(share * sample.length)] ?? 0;
}
