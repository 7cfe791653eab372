import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

export default tseslint.config(
  { ignores: [".releases", "build", "dist", "site", "**/node_modules"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,cts,mts}"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**", "playground/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowTypedFunctionExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      "no-eval": "error",
      "no-nested-ternary": "error",
      "no-cond-assign": ["error", "always"],
      "no-return-assign": ["error", "always"],
      "no-new-func": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "BinaryExpression[operator=/^([<>]=?|-)$/] > MemberExpression[object.name=/^(Field|Unit|StepKind|Target|Slot|CacheKey|Role)$/]",
          message: "A reader should not need an enum's order: use a named predicate or a table.",
        },
        { selector: "PrivateIdentifier", message: "#private fields throw behind a Proxy." },
        { selector: "Literal[regex.pattern=/\\\\p\\{/]", message: "This slows the import: use unicodeRegExp." },
      ],
    },
  },
  // An interface keeps its name in a hover, where an alias would be spelt out.
  { files: ["scripts/strict-types.d.ts"], rules: { "@typescript-eslint/no-empty-object-type": "off" } },
  { files: ["tests/**"], languageOptions: { globals: globals.jest } },
);
