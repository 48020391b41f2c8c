export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  // A guard against hangs only: no test asserts on speed.
  testTimeout: 180_000,
  maxWorkers: 2,
};
