// node traces.mjs NAMES SUITE… < the log of qemu's `-d exec,nochain`
// Between two calls of `trace_mark`, constant-time code runs the same blocks in the same order.
import { readFileSync } from "node:fs";
import { judge } from "./verdict.mjs";

const runs = [];
const functions = new Map();
let run;
let rest = "";
for await (const chunk of process.stdin.setEncoding("latin1")) {
  const lines = (rest + chunk).split("\n");
  rest = lines.pop();
  for (const line of lines) {
    if (line.endsWith(" trace_mark")) {
      run = run ? void runs.push(run) : { counts: new Map(), hash: 0 };
    } else if (run) {
      const start = line.indexOf("/") + 1;
      const address = parseInt(line.slice(start, line.indexOf("/", start)), 16);
      if (!functions.has(address)) functions.set(address, line.slice(line.indexOf("]") + 1));
      run.counts.set(address, (run.counts.get(address) ?? 0) + 1);
      run.hash = Math.imul(run.hash ^ (run.hash >>> 15) ^ address, 0x9e3779b1);
    }
  }
}

// The functions whose blocks ran a different number of times.
function explain(index) {
  const varies = ([address]) => new Set(runs.slice(3 * index, 3 * index + 3).map((run) => run.counts.get(address))).size > 1;
  const found = new Map([...functions].filter(varies).map(([address, name]) => [name, address]));
  return [...found].map(([name, address]) => `\n  ${address.toString(16)}${name}`).join("");
}
judge(process.argv.slice(3), readFileSync(process.argv[2], "utf8").trim().split("\n"), runs.map((run) => run.hash), explain);
