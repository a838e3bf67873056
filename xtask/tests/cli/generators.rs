//! `codegen`, `gen-field`, `gen-suite` and `pairing-curve`.

use crate::{json, run, scratch, spawn, workspace};
use num_bigint::BigUint;
use std::fs;
use xtask::preset::{builtin, factor::Factors, field_module};
use xtask::tables::{fields, files, samples};

#[test]
fn the_tables_are_fresh() {
    files::update(workspace(), &[fields::files(), builtin::files().unwrap()].concat(), true)
        .unwrap();
}

#[test]
fn codegen_notices_and_mends_missing_and_broken_tables() {
    let root = &scratch("codegen");
    let wanted = fields::files();
    assert!(files::update(root, &wanted, true).is_err());
    files::update(root, &wanted, false).unwrap();
    let table = "crates/field-core/src/hash/sha2/generated.rs";
    fs::write(root.join(table), b"\xff").unwrap();
    assert!(
        files::update(root, &wanted, true)
            .unwrap_err()
            .to_string()
            .contains(&format!("missing: {table};"))
    );
    files::update(root, &wanted, false).unwrap();
    files::update(root, &wanted, true).unwrap();
    fs::remove_dir_all(root).unwrap();
}

/// So the fields that `field-core` compiles and tests are what a user would get.
#[test]
fn gen_field_finds_the_same_generators_and_prints_the_same_modules() {
    for field in samples::test_fields() {
        let (prime, generator) = (field.prime.to_string(), field.generator.to_string());
        let mut command = vec!["gen-field", "--name", &field.name, "--prime", &prime];
        if ["Nist192", "Ed448", "Bits2048"].contains(&field.name.as_str()) {
            command.extend(["--generator", &generator]);
        }
        assert!(run(command).unwrap().ends_with(&field.source()), "{}", field.name);
    }
}

#[test]
fn gen_field_prints_the_binary_fields_that_the_tests_compile() {
    let compiled = include_str!("../../../crates/field-core/tests/generated/binary_fields.rs");
    for (name, modulus) in samples::binary_fields() {
        let record = &json(["gen-field", "--name", name, "--field", &format!("gf2:{modulus}")])[0];
        assert_eq!(record["modulus"], format!("{modulus:#x}"));
        let (_, items) = record["source"].as_str().unwrap().split_once("\n\n").unwrap();
        assert!(
            items.contains(&format!("pub type {name} = ")) && compiled.contains(items),
            "{name}"
        );
    }
    let print =
        |arguments: &str| run(format!("gen-field --name F {arguments}").split(' ')).unwrap();
    assert_eq!(print("--field p127"), print("--prime 2^127-801"));
    let module = print("--field b127 --roots 7 --crate jacobian-encode");
    assert!(
        module.contains("InverseRoot(7)") && module.contains("::jacobian_encode::field_core::Gf2n")
    );
}

#[test]
fn the_built_in_generators_pass_the_same_checks() {
    for field in fields::large_fields().into_iter().chain(fields::small_fields()) {
        let checked = field_module::generator(&field.prime, Some(field.generator.clone()));
        assert_eq!(checked.unwrap().0, field.generator, "{}", field.name);
    }
}

#[test]
fn a_prime_that_resists_gets_the_least_likely_generator_and_a_warning() {
    let result =
        spawn("gen-field --name Fq --prime 2^448-2^224-1 --json").wait_with_output().unwrap();
    let record: serde_json::Value = serde_json::from_slice(&result.stdout).unwrap();
    assert!(record["generator"] == "0x7" && record["proved"] == false);
    assert!(
        record["source"].as_str().unwrap().contains("unproved")
            && String::from_utf8_lossy(&result.stderr).contains("unproved")
    );
}

/// `vectors/printed.txt` has the path and the arguments of each suite that the tests and examples use.
#[test]
fn the_printed_suites_are_fresh() {
    for (path, arguments) in
        include_str!("../vectors/printed.txt").lines().map(|line| line.split_once(' ').unwrap())
    {
        let stored =
            fs::read_to_string(workspace().join("crates/jacobian-encode").join(path)).unwrap();
        assert!(run(format!("gen-suite {arguments}").split(' ')) == Ok(stored), "{path}");
    }
}

#[test]
fn the_search_gives_the_parameters_of_the_key_agreement() {
    let found = &json(["pairing-curve", "--seed", "example"])[0];
    let [p, order, cofactor] = ["p", "order", "cofactor"].map(|key| found[key].as_str().unwrap());
    let example = workspace().join("crates/jacobian-encode/examples/key_agreement.rs");
    let source = fs::read_to_string(example).unwrap().replace(['\\', '\r', '\n', ' '], "");
    for (name, number) in [("P", p), ("ORDER", order), ("COFACTOR", cofactor)] {
        let digits =
            hex::encode(BigUint::parse_bytes(&number.as_bytes()[2..], 16).unwrap().to_bytes_be());
        assert!(source.contains(&format!("const{name}:&str=\"{digits}\";")), "{name}");
    }

    let curve =
        format!("--field {p} --curve binomial:d=5,b=1 --order {order} --cofactor {cofactor}");
    let module = run(format!("gen-suite --name Genus2 {curve}").split(' ')).unwrap();
    assert!(
        module.contains("embedding degree is small, 4")
            && module.contains("An element is 194 bytes")
    );
}

#[test]
fn a_weak_curve_is_accepted_with_warnings() {
    let warnings = |curve: &str| {
        json(format!("gen-suite --name Toy --field {curve}").split(' '))[0]["warnings"].to_string()
    };
    let supersingular = warnings("503 --curve binomial:d=5,b=1 --order 25301 --cofactor 10");
    assert!(
        supersingular.contains("order is small")
            && supersingular.contains("embedding degree is small, 4")
    );
    assert!(
        !supersingular.contains("anomalous")
            && warnings("19 --curve svdw:a=0,b=2 --order 13").contains("small")
    );
    assert!(warnings("19 --curve svdw:a=1,b=4 --order 19").contains("anomalous"));
}

#[test]
fn numbers_of_100_bits_are_factored() {
    let cases: [&[u64]; 5] = [
        &[1125899906842589, 1125899906842597],
        &[700000000000051, 900000000000019],
        &[1125899906842597, 1125899906842597],
        &[65537, 65539, 65543, 65551, 65557, 65563],
        &[2, 4294967279, 4294967291, 4294967291],
    ];
    for primes in cases {
        let mut expected: Vec<BigUint> = primes.iter().map(|&prime| prime.into()).collect();
        let factors = Factors::of(&expected.iter().product());
        expected.dedup();
        assert_eq!((factors.primes, factors.composites), (expected, vec![]));
    }
}

#[test]
fn a_module_has_the_reduction_and_the_chains_asked_for() {
    let source =
        |options: &str| run(format!("gen-field --name Fq --prime {options}").split(' ')).unwrap();
    assert!(
        source("2^255-19").contains("Reduction::Folding")
            && source("65537").contains("Reduction::Montgomery")
    );
    let chains = source("47 --roots 5,7 --crate icart");
    assert!(
        ["(1)", "(5)", "(7)", "SquareRootSeed", "::icart::field_core::Fp"]
            .iter()
            .all(|part| chains.contains(part))
    );
    assert!(!chains.contains("InverseRoot(3)"));
}
