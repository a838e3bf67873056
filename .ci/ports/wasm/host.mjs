// node host.mjs values|traces|timing MODULE.wasm [SUITE…]
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { judge } from "../verdict.mjs";

const [mode, file, ...suites] = process.argv.slice(2);
let pieces = [];
const output = (at, length) => pieces.push(Buffer.from(new Uint8Array(api.memory.buffer, at, length)));
// In a module that went through instrument.mjs, the hashes of the branches and loads since the last mark.
const marks = [];
function mark() {
  marks.push(`${api.branches.value} ${api.loads.value}`);
  api.branches.value = api.loads.value = 0n;
}
const api = (await WebAssembly.instantiate(readFileSync(file), { host: { output, mark } })).instance.exports;
const named = (prefix) => Object.keys(api).filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
const secret = (i) => (i < 2 ? Buffer.alloc(32, -i) : createHash("sha256").update(`${i}`).digest());
function step(name, i) {
  pieces = [];
  new Uint8Array(api.memory.buffer, api.secret(), 32).set(secret(i));
  api[`step ${name}`]();
  const bytes = Buffer.concat(pieces);
  if (bytes.length === 0) throw Error(`a step of ${name} gave no bytes`);
  return bytes.toString("hex");
}

if (mode === "values") {
  api.report();
  process.stdout.write(Buffer.concat(pieces));
} else if (mode === "timing") {
  const peers = { ristretto255: "peer-dalek", p256: "peer-p256", secp256k1: "peer-k256", "bls-g1": "peer-bls-g1" };
  for (const [ours, peer] of Object.entries(peers))
    for (let i = 0; i < 50; i++) if (step(ours, i) !== step(peer, i)) throw Error(`${ours} differs from ${peer}`);
  console.log("50 steps of each suite equal its peer's");
  const time = (name, count) => {
    const start = performance.now();
    api[name](count);
    return (1000 * (performance.now() - start)) / count;
  };
  // All cases take turns, for about 2 ms each, and each keeps its best time.
  const best = {};
  const names = named("hash ").flatMap((name) => [`hash ${name}`, `multiply ${name}`]);
  for (let round = 0; round < 150; round++)
    for (const name of names) best[name] = Math.min(best[name] ?? Infinity, time(name, Math.ceil(2000 / (best[name] ?? 2000))));
  for (const name of named("hash "))
    console.log(name.padEnd(14), ["hash", "multiply"].map((op) => `${op} ${best[`${op} ${name}`].toFixed(1).padStart(7)} us`).join("   "));
} else {
  api.report();
  judge([...suites, "load control"], Buffer.concat(pieces).toString().trim().split("\n"), marks.filter((_, index) => index % 2));
}
