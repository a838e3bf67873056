//! The warning of `hyperelliptic`'s bias.

use crate::{run, scratch, spawn};
use jacobian_encode::fields::F47;
use std::{fs, io::Write};
use xtask::preset::{bias, file::Preset, group::Curves};

/// x(x⁴ + x + 3), whose group has 2·1093 elements.
const TOY: &str = "--field 43 --curve hyperelliptic:f1=3,f2=1,f5=1";

/// What a command prints, and its warnings of a bias.
fn outputs(command: &str) -> (String, Vec<String>) {
    let mut child = spawn(command);
    if command.contains("--input") {
        child.stdin.take().unwrap().write_all(&b"m\n".repeat(1100)).unwrap();
    }
    let result = child.wait_with_output().unwrap();
    let [printed, messages] =
        [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(result.status.success(), "{command}: {messages}");
    assert!(!printed.is_empty());
    (printed, messages.lines().filter(|line| line.contains("biased")).map(Into::into).collect())
}

fn warns(options: &str) -> bool {
    !outputs(&format!("hash --dst T m {options}")).1.is_empty()
}

#[test]
fn every_way_to_hash_warns_once_with_the_root_and_both_cures() {
    // The second has genus 3, and so no model.
    for curve in ["hyperelliptic:f0=-127^5,f5=1", "hyperelliptic:f0=-127^7,f7=1"] {
        for options in ["m n", "--nonuniform m", "--json m", "--nonuniform --input -"] {
            let command = format!("hash --dst T --field 257 --curve {curve} {options}");
            let (printed, warnings) = outputs(&command);
            assert!(warnings.len() == 1 && !printed.contains("biased"), "{command}");
            for part in ["root 127,", "whole power of 2", "shift x", "0..127"] {
                assert!(warnings[0].contains(part), "{}", warnings[0]);
            }
        }
    }
}

#[test]
fn only_trials_on_an_odd_degree_with_a_small_root_are_biased() {
    for options in [
        "--field 257 --curve hyperelliptic:f0=-128^5,f5=1",
        "--field 257 --curve hyperelliptic:f1=1,f6=1",
        "--field 43 --curve ulas-type2:d=5,a=1,b=3",
        "--preset gaudry-schost",
    ] {
        assert!(!warns(options), "{options}");
    }
}

#[test]
fn a_cofactor_without_an_order_is_trusted_unless_the_factors_refute_it() {
    let text = include_str!("../../presets/catalogue/gaudry-schost.toml");
    let curve = Preset::parse(text, false).unwrap().needed("curve").unwrap().to_owned();
    let published = format!("--field 2^127-1 --curve {curve}");
    for (curve, cofactor, expected) in [
        (TOY, 1, true),
        (TOY, 3, true),
        (TOY, 2, false),
        (&published, 16, false),
        (&published, 24, true),
    ] {
        assert_eq!(warns(&format!("{curve} --cofactor {cofactor}")), expected, "{cofactor}");
    }
}

#[test]
fn factors_of_every_degree_are_counted() {
    // x times x^n − 1. Modulo 47, the factors of that are the orbits of k ↦ 47k modulo n.
    for n in (4..=40).step_by(2) {
        let least_of_orbit = |&k: &u64| {
            (0..n).scan(k, |k, _| Some(std::mem::replace(k, *k * 47 % n))).min() == Some(k)
        };
        let rank = (0..n).filter(least_of_orbit).count();
        for (power, expected) in [(rank - 1, true), (rank, false)] {
            let mut preset = Preset::default();
            preset.set("curve", &format!("hyperelliptic:f1=-1,f{}=1", n + 1));
            preset.set("cofactor", &format!("2^{power}"));
            let curves = Curves::new(&preset, &F47::from(0)).unwrap();
            assert_eq!(bias::warning(&preset, &curves).unwrap().is_some(), expected, "{n}");
        }
    }
}

#[test]
fn with_an_order_a_hash_reaches_the_subgroup_or_is_refused() {
    assert!(run("hash --dst T m --preset gaudry-schost --cofactor 1".split(' ')).is_err());
    let path = scratch("biased");
    // The group is Z/2 × Z/2 × Z/457, so the multiplier 6 reaches the subgroup.
    let group = "field = 43\ncurve = 'hyperelliptic:f1=2,f2=2,f5=1'\norder = 457\ncofactor = 4";
    let options = format!("--preset {}", path.display());
    fs::write(&path, format!("{group}\nmultiplier = 6")).unwrap();
    assert!(!warns(&options));
    fs::write(&path, format!("{group}\nmultiplier = 3")).unwrap();
    for command in ["hash --dst T m", "gen-suite --name T"] {
        let refusal = run(format!("{command} {options}").split(' ')).unwrap_err();
        assert!(refusal.contains("outside the subgroup"), "{refusal}");
    }
    fs::remove_file(path).unwrap();
}
