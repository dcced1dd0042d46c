import { gzipSync } from "node:zlib";
import { InputError } from "@bicluster/core";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { bytesOf, npy, read } from "../../test/helpers.js";
import { findMatrixFile, type ReadProgress, readDataset, readTable } from "../index.js";

const raw = (text: string) => Buffer.from(text, "latin1");

test.each<[string, Uint8Array]>([
  ["64-bit integers", npy("<i8", [2, 2], BigInt64Array.of(1n, -2n, 3n, 0n))],
  ["columns first", npy("|i1", [2, 2], Int8Array.of(1, 3, -2, 0), true)],
  ["big-endian", npy(">i2", [2, 2], Uint8Array.of(0, 1, 255, 254, 0, 3, 0, 0))],
  ["half floats", npy("<f2", [2, 2], Uint16Array.of(0x3c00, 0xc000, 0x4200, 0))],
])("NumPy's %s", async (_, bytes) => {
  expect((await read(bytes, { weighted: true })).weights.flat()).toEqual([1, -2, 3, 0]);
});

test.each<[string, Uint8Array, RegExp]>([
  ["a.npy", npy("<f8", [90000, 90000], new Uint8Array(8)), /limit of 100,000,000 cells/],
  ["a.npy", npy("<f8", [2, 2], new Uint8Array(8)), /cut short/],
  ["a.npy", npy("<f8", [1, 1, 1], new Uint8Array(8)), /shape is \(1, 1, 1\)/],
  ["a.npy", npy("|O", [1, 1], new Uint8Array(8)), /no plain numbers/],
  ["a.biom", raw("\x89HDF\r\n\x1a\n"), /BIOM .*biom convert/],
  ["a.h5ad", raw("\x89HDF\r\n\x1a\n"), /HDF5.*scanpy/],
  ["a.h5", raw("\x89HDF\r\n\x1a\n"), /HDF5.*h5py/],
  ["a", raw("PAR1\x15\x04"), /Parquet.*read_parquet/],
  ["a", gzipSync(raw("X\n\0\0\0\x03")), /RDS.*readRDS/],
  ["a.rds", raw("\xfd7zXZ\0"), /RDS.*readRDS/],
  ["a.xls", raw("\xd0\xcf\x11\xe0"), /\.xls .*--convert-to xlsx/],
  ["a.npz", zipSync({ "indptr.npy": raw("") }), /SciPy.*mmwrite/],
])("refuses %s (%#)", async (name, bytes, message) => {
  await expect(read(bytes, { name })).rejects.toThrow(message);
});

test("a 10x matrix takes the labels that share its prefix, if they fit", async () => {
  const files: Record<string, Uint8Array> = {
    "A_barcodes.tsv": bytesOf("other\nother\n"),
    "B_barcodes.tsv.gz": gzipSync("c1\nc2\n"),
    "B_genes.tsv": bytesOf("g1\tG\ng2\tH\ng3\tI\n"),
  };
  const folder = { list: () => Object.keys(files), read: async (name: string) => files[name] };
  const labelsOf = async (size: string) => {
    const matrix = bytesOf(`%%MatrixMarket matrix coordinate integer general\n${size} 1\n1 1 5`);
    const { table, warnings } = await readTable(matrix, { name: "data/B_matrix.mtx" }, { folder });
    return `${table.rowLabels} × ${table.columnLabels}; ${warnings.length}`;
  };
  expect(await labelsOf("3 2")).toBe("g1,g2,g3 × c1,c2; 0");
  expect(await labelsOf("2 3")).toBe("c1,c2 × g1,g2,g3; 0");
  expect(await labelsOf("1 2")).toBe("1 × c1,c2; 1");
  expect(findMatrixFile([...folder.list(), "B_matrix.mtx"])).toBe("B_matrix.mtx");
  expect(findMatrixFile([...folder.list(), "C_matrix.mtx"])).toBeUndefined();
});

test("progress rises to the end of each stage", async () => {
  const events: ReadProgress[] = [];
  await readTable(
    gzipSync("1,0,1\n".repeat(50_000)),
    {},
    { onProgress: (event) => events.push(event) },
  );
  const shares = events.filter(({ stage }) => stage === "reading").map(({ share }) => share);
  expect(shares.length).toBeGreaterThan(3);
  expect([shares, shares.at(-1)]).toEqual([[...new Set(shares)].sort((a, b) => a - b), 1]);
});

test.each<unknown[]>([
  ["1,0"],
  [undefined],
  [[1, 0]],
  [bytesOf("1"), null],
  [bytesOf("1"), {}, { folder: "." }],
])("the arguments %j, %j, %j are refused", async (...given) => {
  for (const entry of [readTable, readDataset]) {
    await expect(entry(...(given as [never]))).rejects.toThrow(InputError);
  }
});
