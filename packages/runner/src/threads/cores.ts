import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

let known: number | undefined;

/** How many threads can run at once: the cores that this process may use, within any CPU quota. */
export function availableThreads(): number {
  known ??= Math.min(availableParallelism(), Math.max(1, Math.ceil(cpuQuota(readOrNothing))));
  return known;
}

/** In cores: the tightest quota of the Linux control groups that hold this process. */
export function cpuQuota(read: (path: string) => string): number {
  const quotas = [...read("/proc/self/cgroup").matchAll(/^\d+:([^:\n]*):(.*)$/gm)].flatMap(
    ([, controllers, group]) => {
      if (controllers === "") {
        return withAncestors(group).map((path) => read(`/sys/fs/cgroup${path}/cpu.max`).split(" "));
      }
      if (!controllers.split(",").includes("cpu")) return [];
      return withAncestors(group).map((path) =>
        ["quota", "period"].map((name) => read(`/sys/fs/cgroup/cpu${path}/cpu.cfs_${name}_us`)),
      );
    },
  );
  // No quota is written as "max" or −1.
  const cores = quotas.map(([quota, period]) => Number(quota) / Number(period));
  return Math.min(...cores.filter((count) => count > 0));
}

/** A container may see its own group as the root, under whatever path it is listed. */
function withAncestors(group: string): string[] {
  const steps = group.split("/").filter(Boolean);
  return ["", ...steps.map((_, at) => `/${steps.slice(0, at + 1).join("/")}`)];
}

function readOrNothing(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}
