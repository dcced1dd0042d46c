export const exitStatus = { failed: 1, badInput: 2 } as const;
