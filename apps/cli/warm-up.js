// Runs the command on this process's arguments, and then keeps all that V8 compiled for it.
import { writeFileSync } from "node:fs";
import { cache, script } from "./bin/bicluster.js";

process.on("exit", () => writeFileSync(cache, script.createCachedData()));
