import { checkOptions } from "@bicluster/weights";

export interface ReadProgress {
  readonly stage: "unpacking" | "reading";
  /** How much of the stage is done, from 0 to 1. */
  readonly share: number;
}

/** The files beside the one that is read. */
export interface Folder {
  list(): readonly string[];
  read(name: string): Promise<Uint8Array>;
}

/** What a caller can offer a reading besides its options. None of it is recorded in a result. */
export interface Surroundings {
  /** Called often, on the reading thread. */
  readonly onProgress?: (progress: ReadProgress) => void;
  /** Where a 10x matrix finds its features and barcodes. */
  readonly folder?: Folder;
}

/** Reports the shares of a stage that rise, as some passes go over the start of a file again. */
export function reporter(
  stage: ReadProgress["stage"],
  { onProgress }: Surroundings,
): (share: number) => void {
  let reached = 0;
  return (share) => {
    if (share <= reached) return;
    reached = share;
    onProgress?.({ stage, share });
  };
}

export function checkSurroundings(surroundings: Surroundings): void {
  const isFunction = (value: unknown): boolean => typeof value === "function";
  checkOptions(surroundings, {
    onProgress: [isFunction, "a function"],
    folder: [
      (value) => isFunction((value as Folder)?.list) && isFunction((value as Folder).read),
      "an object with list() and read(name)",
    ],
  });
}
