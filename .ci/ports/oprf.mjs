// node oprf.mjs FOLDER [VECTORS.json]
// Checks the web example's module, which wasm-bindgen left in the folder, against RFC 9497.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

const [folder, vectors] = process.argv.slice(2);
// Older versions of node take a file named .js for CommonJS.
const { Blind, Key, initSync } = await import(`data:text/javascript;base64,${readFileSync(`${folder}/web.js`, "base64")}`);
initSync({ module: readFileSync(`${folder}/web_bg.wasm`) });

const hex = (bytes) => Buffer.from(bytes).toString("hex");
const unhex = (text) => Buffer.from(text, "hex");
// A blind is reduced from 64 little-endian bytes, so a scalar that zeros follow stays as it is.
const blindOf = (scalar) => new Blind(unhex(scalar.padEnd(128, "0")));
const input = Buffer.from("alice");
const key = Key.fromBytes(Buffer.alloc(32, 7));

// With the blind 1, the answer is the element that Finalize hashes.
const element = key.blindEvaluate(blindOf("01").blind(input));
const withLength = (bytes) => Buffer.from([bytes.length >> 8, bytes.length & 255, ...bytes]);
const output = createHash("sha512").update(withLength(input)).update(withLength(element)).update("Finalize").digest("hex");
assert.equal(hex(blindOf("05").finalize(input, key.blindEvaluate(blindOf("05").blind(input)))), output);
assert.equal(hex(key.evaluate(input)), output);

const order = "edd3f55c1a631258d69cf7a2def9de1400000000000000000000000000000010";
const identity = Buffer.alloc(32);
assert.throws(() => Key.fromBytes(Buffer.alloc(32)), /must not be zero/);
assert.throws(() => Key.fromBytes(unhex(order)), /below the group's order/);
assert.throws(() => Key.fromBytes(Buffer.alloc(31, 7)), /has 32 bytes/);
assert.throws(() => new Key(Buffer.alloc(31, 7), input), /needs 32 random bytes/);
assert.throws(() => blindOf("00"), /must not be zero/);
assert.throws(() => blindOf(order), /must not be zero/);
assert.throws(() => key.blindEvaluate(identity), /is the identity/);
assert.throws(() => blindOf("05").finalize(input, identity), /is the identity/);
assert.throws(() => key.evaluate(Buffer.alloc(65536)), /over 65,535 bytes/);
console.log("the web module has the final hash, and refuses zero and the identity");

if (vectors) {
  const { suites } = JSON.parse(readFileSync(vectors));
  const suite = suites.find(({ identifier, mode }) => identifier === "ristretto255-SHA512" && mode === 0);
  assert.equal(suite.vectors.length, 2);
  for (const key of [new Key(unhex(suite.seed), unhex(suite.keyInfo)), Key.fromBytes(unhex(suite.skSm))]) {
    for (const vector of suite.vectors) {
      const [input, blind] = [unhex(vector.Input), blindOf(vector.Blind)];
      const request = blind.blind(input);
      const answer = key.blindEvaluate(request);
      const found = [request, answer, blind.finalize(input, answer)].map(hex);
      assert.deepEqual(found, [vector.BlindedElement, vector.EvaluationElement, vector.Output]);
    }
  }
  console.log("the web module gives the vectors of RFC 9497");
}
