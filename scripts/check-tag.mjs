// Fails unless the tag given is "v" and the version of both the npm package and the crates.
import { readFileSync } from "node:fs";

const [tag] = process.argv.slice(2);
const versions = {
  "package/package.json": JSON.parse(readFileSync("package/package.json", "utf8")).version,
  "Cargo.toml": /^version = "(.*)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1],
};
for (const [file, version] of Object.entries(versions).filter(([, version]) => tag !== `v${version}`)) {
  console.error(`The tag is ${tag}, but the version in ${file} is ${version}.`);
  process.exitCode = 1;
}
