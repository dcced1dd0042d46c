// Gzip files of several members (RFC 1952), as bgzip writes them and as `cat` joins them.
import { InputError } from "@bicluster/core";
import { Gunzip } from "fflate";
import type { Inflate } from "./gzip.js";

const HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
const FIRST_MAGIC_BYTE = 0x1f;
const CRC_POLYNOMIAL = 0xedb88320;

/** The library checks no member against its trailer, so that is done here. */
export function memberInflater(packed: Uint8Array): Inflate {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const table = crcTable();
  return async (slices, take) => {
    let member = { start: 0, crc: 0, length: 0 };
    let damaged = false;
    const endsAt = (end: number): boolean =>
      view.getInt32(end - TRAILER_BYTES, true) === member.crc &&
      view.getUint32(end - TRAILER_BYTES / 2, true) === member.length;
    const stream = new Gunzip((chunk) => {
      member.crc = extendCrc(member.crc, chunk, table);
      member.length += chunk.length;
      take(chunk);
    });
    stream.onmember = (start) => {
      damaged ||= !endsAt(start);
      member = { start, crc: 0, length: 0 };
    };
    try {
      for (const slice of slices) stream.push(slice);
      stream.push(new Uint8Array(0), true);
    } catch (error) {
      if (error instanceof InputError) throw error;
    }
    // Padding may follow the last member, but no part of another.
    for (let end = member.start + HEADER_BYTES + TRAILER_BYTES; end <= packed.length; end++) {
      if (endsAt(end) && packed[end] !== FIRST_MAGIC_BYTE) return !damaged && isPadding(end);
    }
    return false;
  };

  function isPadding(from: number): boolean {
    return packed.subarray(from).every((byte) => byte <= 32);
  }
}

function crcTable(): Int32Array {
  return new Int32Array(256).map((_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
    return crc;
  });
}

function extendCrc(crc: number, bytes: Uint8Array, table: Int32Array): number {
  let state = ~crc;
  for (let at = 0; at < bytes.length; at++)
    state = table[(state ^ bytes[at]) & 255] ^ (state >>> 8);
  return ~state;
}
