// zod reads this when it is loaded. Without it zod tries eval, which the server's policy forbids.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
