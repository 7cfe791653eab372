export default {
  roots: ["<rootDir>/tests"],
  testMatch: ["**/*.test.ts"],
  // Globals are slow to reach from inside Jest's sandbox, and the exhaustive tests reach these all the time.
  sandboxInjectedGlobals: ["Math", "Number"],
  maxWorkers: 2,
  // For scripts/check-coverage.mjs.
  collectCoverageFrom: ["src/**/*.ts"],
  coverageProvider: "v8",
  coverageDirectory: "build/coverage",
  coverageReporters: ["text-summary", "json"],

  testTimeout: 120_000,
  setupFilesAfterEnv: ["<rootDir>/tests/support/setup.ts"],
  // Tests are compiled without type checks, so that they can pass bad input.
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        tsconfig: { isolatedModules: true, module: "commonjs", rootDir: ".", esModuleInterop: true, target: "ES2022" },
      },
    ],
  },
  moduleNameMapper: {
    "^kalends$": "<rootDir>/src/index.ts",
    "^kalends/field$": "<rootDir>/src/field-blocks/index.ts",
    "^kalends/(.*)$": "<rootDir>/src/$1/index.ts",
    "^(\\.{1,2}/.*/[\\w-]+|\\.{1,2}/[\\w-]+)\\.js$": ["$1", "$1.js"],
  },
};
