//! What an error advises must work.

use crate::{json, run, spawn};

/// A field and curve that are refused, the advice, and the same curve as advised.
const ADVICE: &[(&str, &str, &str)] = &[
    ("11 --curve binomial:d=5,b=1", "hyperelliptic", "11 --curve hyperelliptic:f0=1,f5=1"),
    (
        "11 --curve de-moivre:d=5,a=1,b=3",
        "hyperelliptic",
        "11 --curve hyperelliptic:f0=3,f1=5,f3=5,f5=1",
    ),
    ("47 --curve de-moivre:d=5,a=0,b=1", "binomial", "47 --curve binomial:d=5,b=1"),
    (
        "43 --curve quasiquadratic:d=3,a=1,b=2",
        "hyperelliptic",
        "43 --curve hyperelliptic:f0=2,f3=1,f6=1",
    ),
    (
        "47 --curve genus2-type1:a=0,b=2",
        "hyperelliptic",
        "47 --curve hyperelliptic:f0=4,f3=20,f6=1",
    ),
    ("47 --curve ulas-type1:d=5,a=0,b=2", "hyperelliptic", "47 --curve hyperelliptic:f0=2,f5=1"),
    ("43 --curve binomial:d=3,b=1", "svdw", "43 --curve svdw:a=0,b=1"),
    ("43 --curve icart:a=1,b=1", "svdw", "43 --curve svdw:a=1,b=1"),
    ("43 --curve hessian:d=2", "svdw", "43 --curve svdw:a=-864,b=-5616"),
    ("47 --curve sswu:a=0,b=1", "svdw", "47 --curve svdw:a=0,b=1"),
    ("47 --curve elligator2:j=6,k=1", "svdw", "47 --curve svdw:a=-11,b=14"),
    ("47 --curve edwards:a=5,d=1", "swap a and d", "47 --curve edwards:a=1,d=5"),
    ("47 --curve edwards:a=1,d=-1", "svdw", "47 --curve svdw:a=4,b=0"),
    ("47 --curve edwards:a=1,d=2", "svdw", "47 --curve svdw:a=-11,b=14"),
    ("3 --curve svdw:a=1,b=1", "elligator2", "3 --curve hyperelliptic:f0=1,f1=2,f5=1"),
    ("b127 --curve hessian:d=5", "icart", "b127 --curve icart:a=1,b=5"),
];

#[test]
fn the_family_that_an_error_names_takes_the_curve() {
    let map = |curve: &str| run(format!("map --field {curve} 1").split(' '));
    for (refused, advice, advised) in ADVICE {
        let message = map(refused).unwrap_err();
        assert!(message.contains(advice), "{refused}: {message}");
        assert_eq!(map(advised).err(), None, "{advised}");
    }
}

#[test]
fn a_low_security_level_warns() {
    let warnings = |command: &str| {
        String::from_utf8(spawn(command).wait_with_output().unwrap().stderr).unwrap()
    };
    for command in ["hash --dst T m", "gen-suite --name T --order 31 --cofactor 9"] {
        let at = |level| {
            warnings(&format!("{command} --field 251 --curve hessian:d=2 --security {level}"))
        };
        assert!(at(99).contains("security level 99 is low") && !at(100).contains("security"));
    }
}

#[test]
fn a_cofactor_that_cannot_be_proved_warns() {
    let command =
        "gen-suite --name T --field 1000151 --curve binomial:d=3,b=1 --order 29 --cofactor 34488";
    assert!(json(command.split(' '))[0]["warnings"].to_string().contains("cofactor is unproved"));
}

#[test]
fn icart_and_weierstrass_are_one_family() {
    let map = |family| json(format!("map --field 47 --curve {family}:a=8,b=36 5").split(' '));
    assert_eq!(map("icart"), map("weierstrass"));
}

#[test]
fn bytes_are_printed_alone_and_a_suite_takes_another_expander() {
    use jacobian_encode::{
        Dst, Suite, WithHash, field_core::Blake2b512, group::GroupEncoding, suites::P256Sswu,
    };
    let element = WithHash::<P256Sswu, Blake2b512>::hash(b"m", &Dst::new(b"T").unwrap());
    let printed = run("hash --suite p256-sswu --expander blake2b --bytes --dst T m m".split(' '));
    assert_eq!(printed, Ok(format!("{}\n", hex::encode(element.to_bytes())).repeat(2)));
    let bytes = |group| run(format!("hash {group} --bytes --dst T m").split(' ')).unwrap();
    assert_eq!(bytes("--suite hessian255"), bytes("--field p255 --curve hessian:d=5 --cofactor 3"));
}
