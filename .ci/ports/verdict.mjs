// Judges the traces of `cases::traces`: three equal ones for each suite, and unequal ones for each control.
// `names` are those that the program printed, and `required` the suites and controls that must be among them.
export function judge(required, names, traces, explain = () => "") {
  const isControl = (name) => name.endsWith("control");
  const suites = names.filter((name) => !isControl(name));
  if (names.at(-1) !== "control" || suites.length === 0 || traces.length !== 3 * names.length) throw Error("the traces are incomplete");
  const schemes = required.filter((name) => name.endsWith("-pairing")).map((name) => `${name} in ibe`);
  for (const name of [...required, ...schemes]) if (!names.includes(name)) throw Error(`${name} was not traced`);
  for (const [index, name] of names.entries()) {
    const leaks = new Set(traces.slice(3 * index, 3 * index + 3)).size > 1;
    if (leaks === isControl(name)) continue;
    console.error(leaks ? `${name} runs different code for different secrets${explain(index)}` : `the ${name} was missed`);
    process.exitCode = 1;
  }
  if (!process.exitCode) console.log(`one trace for ${suites.join(", ")}; each control was caught`);
}
