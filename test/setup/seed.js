import fc from "fast-check";

fc.configureGlobal({ seed: Number(process.env.KEYFOLD_SEED ?? 1), numRuns: Number(process.env.KEYFOLD_RUNS ?? 500) });
