//! `count`. The tests that need PARI's `gp` run on request.

use crate::{json, number};
use std::process::Command;

#[test]
fn without_gp_the_message_says_what_to_install() {
    for command in ["count", "gen-suite --name T"] {
        let mut program = Command::new(env!("CARGO_BIN_EXE_xtask"));
        program.args(format!("{command} --field 47 --curve hessian:d=5").split(' '));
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
    let toys = include_str!("../vectors/printed.txt")
        .lines()
        .filter(|line| line.starts_with("tests") && line.contains("--order"));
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
        assert!(
            printed["order"] == value("--order") && printed["cofactor"] == value("--cofactor"),
            "{line}"
        );
        checked += 1;
    }
    assert_eq!(checked, 12);
}

#[test]
#[ignore = "needs gp"]
fn large_fields_and_higher_genera_are_counted() {
    let count = |curve: &str| {
        number(json(format!("count {curve}").split(' '))[0]["order"].as_str().unwrap()).unwrap()
    };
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
