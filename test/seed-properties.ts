import fc from 'fast-check';

// FC_SEED=123 npm test explores other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 52) });
