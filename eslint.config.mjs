import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";

export default defineConfig([
  globalIgnores(["**/target/", ".run/"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { ignores: ["bundles/ui/**"], languageOptions: { globals: globals.nodeBuiltin } },
  { files: ["bundles/ui/**/*.js"], languageOptions: { globals: globals.browser } },
]);
