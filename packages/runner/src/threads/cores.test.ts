import { expect, test } from "vitest";
import { cpuQuota } from "./cores.js";

const ROOT = "/sys/fs/cgroup";

test.each<[string, Record<string, string>, number]>([
  ["", {}, Infinity],
  ["0::/\n", { [`${ROOT}/cpu.max`]: "max 100000\n" }, Infinity],
  ["0::/\n", { [`${ROOT}/cpu.max`]: "150000 100000\n" }, 1.5],
  [
    "0::/jobs/7\n",
    { [`${ROOT}/jobs/cpu.max`]: "200000 100000\n", [`${ROOT}/jobs/7/cpu.max`]: "400000 100000\n" },
    2,
  ],
  [
    "5:cpuset:/\n4:cpu,cpuacct:/docker/ab\n",
    { [`${ROOT}/cpu/cpu.cfs_quota_us`]: "300000\n", [`${ROOT}/cpu/cpu.cfs_period_us`]: "100000\n" },
    3,
  ],
  [
    "4:cpu:/\n",
    { [`${ROOT}/cpu/cpu.cfs_quota_us`]: "-1\n", [`${ROOT}/cpu/cpu.cfs_period_us`]: "100000\n" },
    Infinity,
  ],
])("the groups %j with %j", (groups, files, cores) => {
  expect(cpuQuota((path) => ({ "/proc/self/cgroup": groups, ...files })[path] ?? "")).toBe(cores);
});
