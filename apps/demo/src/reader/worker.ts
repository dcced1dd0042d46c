import { problemOf } from "../problem.js";
import { load } from "./load.js";
import type { Reply, Request } from "./protocol.js";

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  const reply: Reply = await load(data).then(
    (loaded) => ({ loaded }),
    (error) => ({ problem: problemOf(error) }),
  );
  postMessage(reply);
});
