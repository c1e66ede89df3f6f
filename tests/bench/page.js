// Times dist/ against an older site, and rewrites the last section of docs/page.md. Started by scripts/bench-page.
import { cpus } from "node:os";
import { edits } from "./edits.js";
import { firstResult } from "./first-result.js";
import { replaceLastSection } from "./markdown.js";

const [folder, commit] = process.argv.slice(2);

replaceLastSection(
  "docs/page.md",
  "## How quick it is",
  `\`scripts/bench-page\` writes this section. The baseline is the page at ${commit}, measured in turn with ours, in Chromium on
${cpus().length} cores of ${cpus()[0].model.trim()}.

${await firstResult(folder)}

${await edits(folder)}`,
);
