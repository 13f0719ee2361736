module.exports = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  transform: { '\\.ts$': '<rootDir>/__tests__/support/transform.cjs' },
  moduleNameMapper: {
    '^builtin:processors$': '<rootDir>/__tests__/support/builtin-processors.cjs',
    '^builtin:report-assets$': '<rootDir>/scripts/report-assets.cjs',
  },
  modulePathIgnorePatterns: ['<rootDir>/fixtures', '<rootDir>/.ci'],
  testTimeout: 120_000,
};
