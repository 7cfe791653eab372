// The manual's examples that show what Joda-Time supplies, and so cannot run in strict mode.
import { compileErrors } from "../support/compile";
import { examplesOfDefaults, runExample, sourcesOf, strictExamples } from "../support/manual";

test.each(examplesOfDefaults)("%s", (_, code) => {
  expect.hasAssertions();
  runExample(code);
});

test("they compile without strict mode, and so do the others that do not import it", () => {
  const others = strictExamples.filter(([, code]) => !/kalends\/strict|@ts-expect-error/.test(code));
  expect(compileErrors(sourcesOf([...examplesOfDefaults, ...others]))).toEqual([]);
});
