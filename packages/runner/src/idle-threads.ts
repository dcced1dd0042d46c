// Starting a thread and compiling the solver take longer than a short run, so threads are reused.
import { startThread } from "@bicluster/runner/platform";
import type { Thread } from "./protocol.js";

const IDLE_MILLISECONDS = 10_000;

const idle: { readonly thread: Thread; readonly timer: ReturnType<typeof setTimeout> }[] = [];

export function takeThread(): Thread {
  for (let next = idle.pop(); next; next = idle.pop()) {
    clearTimeout(next.timer);
    if (next.thread.isAlive) return next.thread;
  }
  return startThread();
}

export function keepThread(thread: Thread): void {
  if (!thread.isAlive) return;
  thread.rest();
  const timer = setTimeout(() => {
    idle.splice(idle.indexOf(entry), 1);
    thread.end();
  }, IDLE_MILLISECONDS);
  // A page's timers are plain numbers.
  timer.unref?.();
  const entry = { thread, timer };
  idle.push(entry);
}
