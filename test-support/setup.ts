import fc from "fast-check";
import { afterAll, vi } from "vitest";

// A fixed seed keeps every run alike. Set FC_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 2016) });

// Test files share a process, and one that inherits a stubbed PATH could skip its tests unnoticed.
afterAll(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
