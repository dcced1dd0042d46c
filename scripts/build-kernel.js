// Compiles a package's AssemblyScript kernel and embeds it in a module, so that no bundler has to
// know about .wasm files. Usage: node build-kernel.js assembly/NAME.ts src/NAME.generated.ts
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const [source, target] = process.argv.slice(2);
const flags = "-O3 --enable simd --runtime stub --importMemory --noAssert --use abort=".split(" ");
const { error, stderr } = await asc.main([source, "--outFile", "kernel.wasm", ...flags], {
  writeFile(_name, bytes) {
    const module = `export const wasm: readonly number[] = [${bytes.join()}];`;
    writeFileSync(target, `// Built from ${source}.\n${module}\n`);
  },
});
if (error) {
  console.error(stderr.toString());
  process.exit(1);
}
