// NumPy's .npy, versions 1 to 3: a header in Python's notation, then the bare numbers.
import { DenseBuilder, InputError, type Table, transposeTable } from "@bicluster/core";
import { checkLimit } from "../limits.js";
import { numbered } from "../values/labels.js";
import { grouped, quoted, truncated } from "../wording.js";

type ReadNumber = (view: DataView, at: number, isLittleEndian: boolean) => number;

const VERSION_AT = 6;
const HEADER_LENGTH_AT = 8;
const LONGEST_HEADER = 65_536;

const numberTypes: Readonly<Record<string, ReadNumber>> = {
  b1: (view, at) => Number(view.getUint8(at) !== 0),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f2: (view, at, little) => fromHalf(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

export function readNpy(bytes: Uint8Array): Table {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const headerAt = HEADER_LENGTH_AT + (bytes[VERSION_AT] === 1 ? 2 : 4);
  if (bytes.length < headerAt) throw truncated("the header is missing");
  const readLength = numberTypes[`u${headerAt - HEADER_LENGTH_AT}`];
  const dataAt = headerAt + readLength(view, HEADER_LENGTH_AT, true);
  if (bytes.length < dataAt) throw truncated("the header is incomplete");
  const header = new TextDecoder().decode(
    bytes.subarray(headerAt, Math.min(dataAt, LONGEST_HEADER)),
  );

  const [, order, type = ""] = /["']descr["']:\s*["']([<>|=]?)(\w+)["']/.exec(header) ?? [];
  if (!Object.hasOwn(numberTypes, type)) {
    throw new InputError(
      `The array holds no plain numbers${type && ` but ${quoted(type)}`}. Save it with .astype(float).`,
    );
  }
  const [rows, columns] = shapeOf(header);
  checkLimit("vertices", rows + columns, "The array");
  checkLimit("cells", rows * columns, "The array");
  const size = Number(type[1]);
  const end = dataAt + rows * columns * size;
  if (bytes.length < end) {
    throw truncated(
      `${grouped(rows)} × ${grouped(columns)} values are announced, but fewer follow`,
    );
  }
  const [read, isLittleEndian] = [numberTypes[type], order !== ">"];
  const cells = new DenseBuilder();
  for (let at = dataAt; at < end; at += size) cells.push(read(view, at, isLittleEndian));
  return /["']fortran_order["']:\s*True/.test(header)
    ? transposeTable(cells.toTable(numbered(columns, rows)))
    : cells.toTable(numbered(rows, columns));
}

function shapeOf(header: string): number[] {
  const shape = /["']shape["']:\s*\(([^)]*)\)/.exec(header)?.[1].match(/\d+/g)?.map(Number) ?? [];
  if (shape.length === 2 && !shape.includes(0)) return shape;
  throw new InputError(
    `The array's shape is (${shape.slice(0, 9).join(", ")}). Save one of rows and columns, with .reshape.`,
  );
}

/** IEEE 754's 16-bit numbers: a sign, five bits of exponent and ten of fraction. */
function fromHalf(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction === 0 ? sign * Infinity : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}
