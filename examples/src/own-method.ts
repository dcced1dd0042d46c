// A method is a function of an instance and options. This one tries every partition of a small part.
//   bicluster batch FILES --methods search,./own-method.js
import { Monitor, vertexCount } from "@bicluster/core";
import { type Method, onParts } from "@bicluster/solver";

const MOST_VERTICES = 10;

// onParts merges twins, hands over one connected part at a time, and finds a start for it.
const tryAll: Method = onParts((instance, options) => {
  const monitor = new Monitor(instance, options);
  monitor.offer(options.start);
  const partition = new Int32Array(vertexCount(instance));
  /** Puts `vertex` into each block so far and into a new one. Returns whether it got through. */
  const place = (vertex: number, blocks: number): boolean => {
    if (vertex === partition.length) monitor.offer(partition);
    for (let block = 0; block <= blocks && vertex < partition.length; block++) {
      partition[vertex] = block;
      if (!place(vertex + 1, Math.max(blocks, block + 1))) return false;
    }
    return !monitor.spend(instance.neighbour.length);
  };
  if (partition.length <= MOST_VERTICES && place(0, 0)) monitor.proveOptimal();
  return monitor.finish();
});

export default tryAll;
