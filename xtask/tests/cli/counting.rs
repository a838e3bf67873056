//! `count`. The tests that need PARI's `gp` run on request.

use crate::{json, number};
use num_bigint::BigUint;
use std::process::Command;
use xtask::preset::factor::Factors;
use xtask::preset::order::enumerate_genus_2;

fn count(curve: &str) -> BigUint {
    number(json(format!("count {curve}").split(' '))[0]["order"].as_str().unwrap()).unwrap()
}

#[test]
fn without_gp_the_message_says_what_to_install() {
    let curve = "--curve hessian:d=5";
    for (command, curve) in [("count", curve), ("gen-suite --name T", curve), ("find-curve", "")] {
        let mut program = Command::new(env!("CARGO_BIN_EXE_xtask"));
        program.args(format!("{command} --field 47 {curve}").split_whitespace());
        let result = program.env("PATH", "").output().unwrap();
        assert!(
            result.status.code() == Some(2)
                && String::from_utf8_lossy(&result.stderr).contains("pari-gp")
        );
    }
}

/// These orders are also found by trying every string of bytes, in the tests of the printed suites.
#[test]
#[ignore = "needs gp"]
fn the_toy_suites_have_their_orders() {
    let toys = include_str!("../vectors/printed.txt").lines().filter(|line| {
        let is_large = line.contains("p127") || line.contains("supersingular");
        line.starts_with("tests") && line.contains("--order") && !is_large
    });
    let mut checked = 0;
    for line in toys {
        let value = |key| line.split(' ').skip_while(|word| *word != key).nth(1).unwrap_or("1");
        let curve = ["--field", value("--field"), "--curve", value("--curve")];
        let [order, cofactor] =
            ["--order", "--cofactor"].map(|key| value(key).parse::<u64>().unwrap());
        let counted = json([&["count"], &curve[..]].concat());
        assert_eq!(
            number(counted[0]["order"].as_str().unwrap()),
            Some((order * cofactor).into()),
            "{line}"
        );
        let printed = &json([&["gen-suite", "--name", "T"], &curve[..]].concat())[0];
        // The command takes the largest prime. Two of the suites take a lesser one, for a long cofactor.
        let largest = Factors::of(&(order * cofactor).into()).primes.pop().unwrap();
        let rest = order * cofactor / &largest;
        assert!(
            printed["order"] == largest.to_string() && printed["cofactor"] == rest.to_string(),
            "{line}"
        );
        checked += 1;
    }
    assert_eq!(checked, 19);
}

#[test]
#[ignore = "needs gp"]
fn large_fields_and_higher_genera_are_counted() {
    // Both are supersingular, with p^g + 1 elements.
    assert_eq!(count("--field p127 --curve binomial:d=3,b=5"), ((1u128 << 127) - 800).into());
    assert_eq!(count("--field 47 --curve binomial:d=7,b=1"), (47u32.pow(3) + 1).into());
    assert_eq!(
        count("--preset tests/vectors/presets/toy-bn.toml"),
        (325_023_987_289u128 * 325_025_125_657).into()
    );
    let grumpkin = "21888242871839275222246405745257275088696311157297823662689037894645226208583";
    assert_eq!(count("--preset grumpkin").to_string(), grumpkin);
}

#[test]
#[ignore = "needs gp"]
fn the_quotient_counts_every_quasiquadratic_curve_of_a_small_field() {
    for p in [5, 11, 17] {
        let pairs = (0..p).flat_map(|a| (1..p).map(move |b| (a, b)));
        for (a, b) in pairs.filter(|(a, b)| a * a % p != 4 * b % p) {
            let curve = format!("--field {p} --curve quasiquadratic:d=3,a={a},b={b}");
            assert_eq!(
                count(&curve),
                enumerate_genus_2(&[b, 0, 0, a, 0, 0, 1], p).into(),
                "{curve}"
            );
        }
    }
}

#[test]
#[ignore = "needs gp"]
fn the_quotient_counts_over_a_large_field() {
    let curve = |a, b| format!("--field p127 --curve quasiquadratic:d=3,a={a},b={b}");
    let printed = &json(format!("gen-suite --name T {}", curve(1, 489)).split(' '))[0];
    let known = &json("inspect --suite quasi127".split(' '))[0];
    assert!(printed["order"] == known["order"] && printed["cofactor"] == "3");
    // With a = 0 the quotients are supersingular, whether b is a square or not.
    for b in [4, 489] {
        assert_eq!(count(&curve(0, b)), BigUint::from((1u128 << 127) - 800).pow(2));
    }
    // With a square b, the order must kill the classes that it hashes to.
    let whole = count(&curve(1, 4));
    let hash = format!("hash {} --cofactor {whole} --dst T m", curve(1, 4));
    assert_eq!(json(hash.split(' '))[0]["u"], serde_json::json!(["0x1"]));
}
