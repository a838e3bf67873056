//! The fuzz targets under libFuzzer. The first byte of an input chooses the target.
#![no_main]

#[allow(dead_code)]
#[path = "../xtask/tests/cli/fuzz/targets.rs"]
mod targets;

thread_local!(static TARGETS: Vec<targets::Target> = targets::all());

fn write_seeds() {
    let targets = targets::all();
    assert!((1..=256).contains(&targets.len()), "a byte must choose among the targets");
    for (index, target) in targets.iter().enumerate() {
        for (number, seed) in target.seeds.iter().enumerate() {
            std::fs::write(
                format!("corpus/{index}-{number}"),
                [&[index as u8], &seed[..]].concat(),
            )
            .unwrap();
        }
    }
}

libfuzzer_sys::fuzz_target!(init: write_seeds(), |input: &[u8]| {
    if let [index, bytes @ ..] = input {
        TARGETS.with(|targets| targets.get(usize::from(*index)).map(|target| (target.accepts)(bytes)));
    }
});
