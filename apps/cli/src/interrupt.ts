import { closeSync, fstatSync, rmSync } from "node:fs";
import { constants } from "node:os";

/** Ctrl-C, a scheduler's request, and a terminal that was closed. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
type Signal = (typeof SIGNALS)[number];

/** After a second signal, output may stand still for this many ticks. */
const PATIENCE = 10;
const TICK_MILLISECONDS = 60;

const drafts = new Set<string>();
let stopRequest: AbortController | undefined;
let stallWatch: NodeJS.Timeout | undefined;
let stalledTicks = 0;

/**
 * Turns a signal into a request to stop, and sets the exit status that a shell expects. A second
 * one ends only a write that is stuck, since npm passes each signal on a second time.
 */
export function catchInterrupts(): AbortSignal {
  stopRequest = new AbortController();
  listen();
  return stopRequest.signal;
}

/** No signal leaves the file `draft` behind, if it comes while `write` runs. */
export async function whileDrafting(draft: string, write: () => Promise<void>): Promise<void> {
  listen();
  drafts.add(draft);
  try {
    await write();
  } finally {
    drafts.delete(draft);
    rmSync(draft, { force: true });
  }
}

export function noteProgress(): void {
  stalledTicks = 0;
}

function listen(): void {
  if (process.listeners("SIGINT").includes(hear as NodeJS.SignalsListener)) return;
  for (const signal of SIGNALS) process.on(signal, hear);
}

function hear(signal: Signal): void {
  process.exitCode ??= 128 + constants.signals[signal];
  if (signal === "SIGHUP") process.off("exit", dropTerminal).on("exit", dropTerminal);
  if (!stopRequest) die(signal);
  else if (!stopRequest.signal.aborted) stopRequest.abort();
  else if (!stallWatch) {
    stallWatch = setInterval(() => {
      if (drafts.size === 0 && ++stalledTicks >= PATIENCE) die(signal);
    }, TICK_MILLISECONDS).unref();
  }
}

/** On its way out Node restores a terminal's settings, and crashes if that has hung up. */
function dropTerminal(): void {
  for (const descriptor of [0, 1, 2])
    if (fstatSync(descriptor).isCharacterDevice()) closeSync(descriptor);
}

/** By the signal itself: `process.exit` would wait for a write that is blocked. */
function die(signal: Signal): void {
  for (const draft of drafts) rmSync(draft, { force: true });
  process.off(signal, hear).kill(process.pid, signal);
}
