import type { StopReason } from "@bicluster/core";
import { toFault } from "../fault.js";
import type { Thread } from "../protocol.js";

/**
 * Serves one request where it is made.
 * @internal
 */
export function callingThread(): Thread {
  let stoppedBy: StopReason | undefined;
  return {
    isAlive: false,
    send(request, onReply) {
      import("../serve.js").then(
        ({ serve }) => serve(request, onReply, { stop: () => stoppedBy }),
        (error) => onReply({ kind: "failed", fault: toFault(error) }),
      );
    },
    interrupt(reason) {
      stoppedBy ??= reason;
      return true;
    },
    rest() {},
    end() {
      stoppedBy ??= "cancelled";
    },
  };
}
