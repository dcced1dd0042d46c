// Formats that are recognised but not read, each with the way to convert it.
import { InputError } from "@bicluster/core";
import { startsWith } from "./signature.js";

type Foreign = readonly [signature: string, kind: string, remedy: string];

const inPython = (code: string): string => `Convert it: python3 -c "${code}"`;
const withPandas = (read: string): string =>
  inPython(`import pandas; pandas.${read}('FILE').to_csv('table.csv')`);
const RDS: string = `Convert it: Rscript -e "write.csv(as.matrix(readRDS('FILE')), 'table.csv')"`;
const RDATA: string = `Convert it: Rscript -e "write.csv(get(load('FILE')[1]), 'table.csv')"`;
const OFFICE = "Save it as plain .xlsx, or convert it: soffice --convert-to xlsx FILE";
const HDF5 = "\x89HDF\r\n";

const foreign: readonly Foreign[] = [
  ["\xd0\xcf\x11\xe0", "an .xls or password-protected workbook", OFFICE],
  ["BZh91AY", "compressed with bzip2", "Unpack it first: bunzip2 -k FILE"],
  ["\xfd7zXZ", "compressed with xz", "Unpack it first: unxz -k FILE"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd", "Unpack it first: unzstd FILE"],
  ["%PDF-", "a PDF", "Export the table as CSV."],
  ["PAR1\x15", "a Parquet file", withPandas("read_parquet")],
  ["ARROW1\0", "a Feather (Arrow) file", withPandas("read_feather")],
  ["X\n\0\0\0", "an RDS file of R", RDS],
  ["RDX2\nX", "an RData file of R", RDATA],
  ["RDX3\nX", "an RData file of R", RDATA],
  [
    "MATLAB 5.0 MAT",
    "a MATLAB file",
    inPython("import scipy.io as s; s.mmwrite('table.mtx', s.loadmat('FILE')['VARIABLE'])"),
  ],
  ["\xff\xfe\0\0", "in UTF-32", "Save it as UTF-8."],
];

/** HDF5 is a container, and only the name tells what is in it. */
const hdf5Kinds: readonly [name: RegExp, kind: string, remedy: string][] = [
  [/\.biom\b/i, "a BIOM table in HDF5", "Convert it: biom convert -i FILE -o table.tsv --to-tsv"],
  [
    /\.(h5ad|loom)\b/i,
    "single-cell data in HDF5",
    inPython("import scanpy; scanpy.read('FILE').to_df().T.to_csv('table.csv')"),
  ],
  [
    /_bc_matri/i,
    "a 10x matrix in HDF5",
    `Give the folder with matrix.mtx.gz instead. ${inPython("import scanpy; scanpy.read_10x_h5('FILE').to_df().T.to_csv('table.csv')")}`,
  ],
  [
    /^/,
    "an HDF5 file",
    inPython("import h5py, numpy; numpy.save('table.npy', h5py.File('FILE')['DATASET'])"),
  ],
];

export function refuseForeign(bytes: Uint8Array, name: string): void {
  const refusal = (kind: string, remedy: string): InputError =>
    new InputError(`The file is ${kind}. ${remedy}`);
  const [, kind, remedy] =
    (startsWith(bytes, HDF5)
      ? hdf5Kinds.find(([pattern]) => pattern.test(name))
      : foreign.find(([signature]) => startsWith(bytes, signature))) ?? [];
  if (kind && remedy) {
    // R compresses its own files in several ways.
    if (/\.rds$/i.test(name)) throw refusal("an RDS file of R", RDS);
    if (/\.rda(ta)?$/i.test(name)) throw refusal("an RData file of R", RDATA);
    throw refusal(kind, remedy);
  }
  if (startsWith(bytes.subarray(257), "ustar")) {
    throw refusal("a tar archive", "Unpack it first: tar xf FILE");
  }
}

/** Says what a zip archive holds, if not an .xlsx workbook. */
export function foreignArchive(names: readonly string[]): InputError {
  if (names.includes("content.xml") || names.includes("xl/workbook.bin")) {
    return new InputError(`The file is an .ods or .xlsb workbook. ${OFFICE}`);
  }
  if (names.includes("indptr.npy")) {
    const code =
      "import scipy.io, scipy.sparse as s; scipy.io.mmwrite('table.mtx', s.load_npz('FILE'))";
    return new InputError(`The file is a sparse matrix of SciPy. ${inPython(code)}`);
  }
  return new InputError(
    "The file is a zip archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.",
  );
}
