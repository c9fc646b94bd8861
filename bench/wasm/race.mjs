// Times the module's cells: node race.mjs MODULE.wasm [ROUNDS]. Fails on any wrong answer.
import { readFileSync } from "node:fs";

const [path, rounds = 21] = process.argv.slice(2);
const module = new WebAssembly.Module(readFileSync(path));
const { wrong_answers } = new WebAssembly.Instance(module).exports;
const labels = new TextDecoder().decode(WebAssembly.Module.customSections(module, "labels")[0]);
const median = (samples) => samples.sort((left, right) => left - right)[samples.length >> 1];

const cells = labels.trim().split("\n").map((line, cell) => {
  const [set, stream, isExtra] = line.split("\t");
  const samples = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const [contender, name] of ["fks", "hashify"].entries()) {
      // This pass also warms up.
      if (wrong_answers(cell, contender) !== 0) throw new Error(`${name} is wrong on ${set}, ${stream}`);
      const start = performance.now();
      wrong_answers(cell, contender);
      samples[contender].push(performance.now() - start);
    }
  }
  return { set, stream, isExtra: isExtra === "true", speed: median(samples[1]) / median(samples[0]) };
});

console.log("| Set | Stream | Speed against hashify |\n|---|---|--:|");
for (const { set, stream, speed } of cells) console.log(`| ${set} | ${stream} | ${speed.toFixed(2)} |`);
const logs = cells.filter((cell) => !cell.isExtra).map((cell) => Math.log(cell.speed));
const mean = Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
console.log(`| geometric mean, of the gathered sets | | ${mean.toFixed(2)} |`);
