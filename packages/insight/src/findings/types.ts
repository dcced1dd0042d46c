import type { SideName } from "../grouping.js";

/** What a result means, as plain data that can cross threads. Biclusters count from 0. */
export interface Findings {
  /** Present where the answer is degenerate. */
  readonly advice?: Advice;
  /** The share of all edges' weight that lies in biclusters. */
  readonly shareInside: number;
  /** In the order of the result's biclusters. */
  readonly biclusters: readonly BiclusterFindings[];
  readonly rows: SideFindings;
  readonly columns: SideFindings;
  /** Present under the objective `efficacy`, and under the preset `cells`. */
  readonly cells?: CellFindings;
}

/** Why an answer says little, and what to try instead. */
export interface Advice {
  /** At least one. */
  readonly causes: readonly Cause[];
  /** The most promising first. Empty where no option can help. */
  readonly remedies: readonly Remedy[];
}

export interface Cause {
  readonly kind: "whole-side" | "edges-removed" | "fragments" | "alone";
  /** A whole sentence, which names no flag and no control. */
  readonly text: string;
}

export interface Remedy {
  /** Options of `analyse`. A preset replaces the options of the run; the others are added. */
  readonly options: RemedyOptions;
  /** Completes "Try this to …", and names no flag and no control. */
  readonly purpose: string;
}

export interface RemedyOptions {
  readonly preset?: "expression" | "network" | "cells";
  /** The number of groups. */
  readonly maxBiclusters?: number;
  readonly resolution?: number;
}

export interface BiclusterFindings {
  /** The members, firmest first. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The share of its pairs that are edges. */
  readonly density: number;
  /** The least likely by chance first. */
  readonly richIn: readonly Enrichment[];
}

/** A value of an annotation that is more common in a bicluster than chance explains. */
export interface Enrichment {
  readonly side: SideName;
  readonly annotation: string;
  readonly value: string;
  /** `count` of the bicluster's `members` have the value, and `total` of the whole side. */
  readonly count: number;
  readonly members: number;
  readonly total: number;
  /** The hypergeometric chance of so many or more, before any correction. */
  readonly p: number;
  /** Such as "11 of 12 are cerebellum". */
  readonly text: string;
}

/** One entry for each row, or for each column. */
export interface SideFindings {
  /** The gene symbol or sample title where the file has one, and else the label. */
  readonly names: readonly string[];
  /** The member's bicluster, or `ALONE`. */
  readonly bicluster: Int32Array;
  /** The best of the other biclusters into which it has an edge, or `ALONE` if there is none. */
  readonly nextBest: Int32Array;
  /** What the objective (cost, Q or efficacy) loses if the member takes its best other place. */
  readonly firmness: Float64Array;
  /** The share of the weight of its edges that lies in its bicluster. */
  readonly shareInside: Float64Array;
  /** Under modularity: Guimerà and Amaral's z, among its bicluster's members of the same side. */
  readonly withinDegree?: Float64Array;
  /** Under modularity: 0 with all edges in one bicluster, and towards 1 as they spread. */
  readonly participation?: Float64Array;
  /** The annotations that sort this side into a few classes, as strips beside a picture do. */
  readonly classes: readonly { readonly name: string; readonly values: readonly string[] }[];
  /** How many members a filter such as `topRows` set aside. They stand alone. */
  readonly setAside: number;
}

/** Rows are machines, and columns parts. Both lists start with the most exceptional elements. */
export interface CellFindings {
  /** Machines that work on parts of other cells. */
  readonly bottleneckMachines: readonly Crossing[];
  /** Parts that need machines of other cells. */
  readonly exceptionalParts: readonly Crossing[];
}

export interface Crossing {
  readonly member: number;
  /** How many of its edges leave its cell. */
  readonly elements: number;
  /** The other cells that those edges lead to. */
  readonly cells: readonly number[];
}
