import fc from 'fast-check';

// A fixed seed keeps property tests repeatable. Set ENUMBERS_SEED to try other cases.
fc.configureGlobal({ seed: Number(process.env.ENUMBERS_SEED ?? 754) });
