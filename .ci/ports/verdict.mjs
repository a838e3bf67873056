// Judges the traces of `cases::traces`: three equal ones for each suite, and unequal ones for the control.
export function judge(names, traces, explain = () => "") {
  if (names.at(-1) !== "control" || names.length < 2 || traces.length !== 3 * names.length) throw Error("the traces are incomplete");
  for (const [index, name] of names.entries()) {
    const leaks = new Set(traces.slice(3 * index, 3 * index + 3)).size > 1;
    if (leaks === (name === "control")) continue;
    console.error(leaks ? `${name} runs different code for different secrets${explain(index)}` : "the control was missed");
    process.exitCode = 1;
  }
  if (!process.exitCode) console.log(`one trace for ${names.slice(0, -1).join(", ")}; the control was caught`);
}
