// The entry of the Web Worker that solves for a page.
import type { Request } from "./protocol.js";
import { serve } from "./serve.js";

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  void serve(data, (reply) => postMessage(reply));
});
