import { InputError } from "@bicluster/core";
import { Command } from "commander";
import { dataOption, filterOption } from "../options.js";
import { publicFile, readManifest } from "./public-files.js";

interface FetchOptions {
  readonly filter?: RegExp;
  readonly data: string;
}

export function fetchCommand(): Command {
  return new Command("fetch")
    .description("find or download the public files, check them, and print their paths")
    .addOption(filterOption())
    .addOption(dataOption())
    .action(fetchFiles);
}

async function fetchFiles({ filter = /./, data }: FetchOptions): Promise<void> {
  const files = (await readManifest()).map(({ file }) => file).filter((file) => filter.test(file));
  if (files.length === 0) throw new InputError(`No public file matches ${filter}. Widen --filter.`);
  let missing = 0;
  for (const file of files) {
    const path = await publicFile(file, data);
    if (path === undefined) missing++;
    else console.log(path);
  }
  if (missing > 0) throw new InputError(`${missing} of ${files.length} files cannot be had.`);
}
