//! `--name` is refused exactly where the module would not compile.

use crate::{cargo, run, scratch, workspace};
use std::{collections::BTreeSet, fs};
use xtask::preset::name;

const PLACEHOLDER: &str = "Placeholder";

/// The names that clash with every suite.
const SUITE: &str = "MODEL inputs rustfmt str u64 u8 usize";

/// Commands that print each kind of module, and the names that clash with it.
const MODULES: [(&str, &[&str]); 7] = [
    ("gen-field --field gf2:0x83 --crate jacobian-encode", &["rustfmt usize"]),
    ("gen-field --prime 47 --crate jacobian-encode", &["rustfmt str u64 u8"]),
    ("gen-suite --field gf2:0x83 --curve icart:a=1,b=1 --order 71 --cofactor 2", &[SUITE, "model"]),
    ("gen-suite --field 1019 --curve edwards:a=1,d=34 --order 251 --cofactor 4", &[SUITE, "model"]),
    (
        "gen-suite --field 43 --curve hyperelliptic:f1=3,f2=1,f5=1 --order 1093 --cofactor 2",
        &[SUITE, "model None"],
    ),
    (
        "gen-suite --preset tests/vectors/presets/toy-bn.toml",
        &[SUITE, "model ENDOMORPHISM Option Some"],
    ),
    ("gen-suite --preset tests/vectors/presets/toy-isogeny.toml", &[SUITE, "ISOGENY"]),
];

/// Names that the compiler knows, or that its derived code uses, beside those in a module's text.
const OTHERS: &str = "Err None Ok Option Result Sized Some Vec alloc bool core f fmt i8 macro_rules \
    main model other raw safe std u32 union usize ISOGENY ENDOMORPHISM";

fn print(command: &str, name: &str) -> Result<String, String> {
    run(command.split(' ').chain(["--name", name]))
}

fn words(lists: &[&'static str]) -> BTreeSet<&'static str> {
    lists.iter().flat_map(|list| list.split_whitespace()).collect()
}

/// The verdict on a name for the module that was printed as `sample`. It spares printing each.
fn accepts(sample: &str, name: &str) -> bool {
    name::check_unused(name, |name| Ok(sample.replace(PLACEHOLDER, name))).is_ok()
}

#[test]
fn a_name_is_refused_only_where_the_module_uses_it() {
    let harmless = "L TABLE CURVE Clone Field inline c0 field_core";
    for (command, clashes) in MODULES {
        let (sample, clashes) = (print(command, PLACEHOLDER).unwrap(), words(clashes));
        for name in words(&[SUITE, harmless, OTHERS]) {
            assert_eq!(accepts(&sample, name), !clashes.contains(name), "{command}: {name}");
        }
        // One name that only a field's items use, and one that only a suite's do.
        for name in ["u64", "MODEL"] {
            let refusal = print(command, name).err();
            assert_eq!(refusal.is_some(), clashes.contains(name), "{command}: {name}");
            assert!(refusal.is_none_or(|message| message.contains("for something else")));
        }
    }
}

/// The accepted names of each module share a crate. A refused one has its own, since one error can
/// hide another.
#[test]
#[ignore = "runs cargo"]
fn the_compiler_agrees_on_every_word_of_a_module() {
    let (package, mut refused) = (scratch("names"), BTreeSet::new());
    let examples = package.join("examples");
    fs::create_dir_all(&examples).unwrap();
    let write = |name: &str, modules: &str| {
        fs::write(examples.join(format!("{name}.rs")), format!("{modules}fn main() {{}}")).unwrap();
    };
    for (kind, (command, clashes)) in MODULES.into_iter().enumerate() {
        let (sample, mut accepted) = (print(command, PLACEHOLDER).unwrap(), String::new());
        let code = sample.lines().filter(|line| !line.trim_start().starts_with("//"));
        let used = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_'));
        let mut names: BTreeSet<&str> = used.chain(words(&[OTHERS])).collect();
        names.retain(|name| name::check_form(name).is_ok());
        assert!(names.is_superset(&words(clashes)));
        for (index, name) in names.into_iter().enumerate() {
            let module = format!("mod m{index} {{\n{}}}\n", sample.replace(PLACEHOLDER, name));
            if accepts(&sample, name) {
                accepted += &module;
            } else {
                let example = format!("refused_{kind}_{index}_{name}");
                write(&example, &module);
                refused.insert(example);
            }
        }
        write(&format!("accepted_{kind}"), &accepted);
    }

    let library = workspace().join("crates/jacobian-encode");
    let manifest = format!(
        "[package]\nname = \"names\"\nedition = \"2024\"\n[workspace]\n\
         [dependencies]\njacobian-encode = {{ path = {library:?}, default-features = false }}\n\
         [lints.rust]\nwarnings = \"allow\"\n[profile.dev]\nincremental = false\n"
    );
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(workspace().join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let mut check = cargo("check --examples --keep-going --message-format short");
    let messages = String::from_utf8(check.current_dir(&package).output().unwrap().stderr).unwrap();
    let failures = messages.lines().filter(|line| line.contains("could not compile"));
    let failed: BTreeSet<String> =
        failures.map(|line| line.split('"').nth(1).unwrap_or(line).into()).collect();
    assert_eq!(Vec::from_iter(failed.symmetric_difference(&refused)), [""; 0], "{messages}");
    fs::remove_dir_all(package).unwrap();
}
