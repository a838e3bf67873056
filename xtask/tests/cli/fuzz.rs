//! Seeded mutation of valid inputs for every decoder and parser. Nothing may panic, and what is
//! accepted must write back the same. `FUZZ_SCALE` multiplies the counts, and `FUZZ_SEED` varies them.

use jacobian_encode::fields::{B127, F47, P127};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::suites::{Hessian255, P384Icart, Quasi127};
use jacobian_encode::*;
use rand::{RngExt, SeedableRng, rngs::StdRng, seq::IndexedRandom};
use std::panic::{AssertUnwindSafe, catch_unwind};
use xtask::cli::{curve::Parameters, field, gen_field, lines::Lines, number};

const PIECES: &[&[u8]] = &[
    b"0",
    b"1",
    b"2",
    b"3",
    b"9",
    b"-",
    b"+",
    b"*",
    b"^",
    b"0x",
    b",",
    b":",
    b"=",
    b" ",
    b"\n",
    b"\r",
    b"\0",
    b"\xff",
    b"\x80",
    b"\xff\xfe",
    b"\xef\xbb\xbf",
    b"\xe2\x88\x92",
    b"101",
    b"4294967296",
    b"gf2:",
];

fn mutate(input: &mut Vec<u8>, donor: &[u8], rng: &mut StdRng) {
    let at = rng.random_range(0..=input.len());
    let end = input.len().min(at + rng.random_range(0..3));
    match rng.random_range(0..8) {
        0 => drop(input.drain(at..end)),
        1 | 2 => drop(input.splice(at..end, PIECES.choose(rng).unwrap().iter().copied())),
        3 => drop(input.splice(at.., donor[at.min(donor.len())..].iter().copied())),
        4 => input[at..end].fill(*[0, 0xff, b'0'].choose(rng).unwrap()),
        _ => input[at..end].iter_mut().for_each(|byte| *byte ^= 1 << rng.random_range(0..8)),
    }
}

/// `accepts` tells whether an input was valid; such inputs are mutated further.
fn fuzz(count: u64, seeds: &[impl AsRef<[u8]>], accepts: impl Fn(&[u8]) -> bool) {
    let setting = |name: &str| std::env::var(name).map_or(1, |value| value.parse::<u64>().unwrap());
    let (count, rng) =
        (count * setting("FUZZ_SCALE"), &mut StdRng::seed_from_u64(setting("FUZZ_SEED")));
    let mut corpus: Vec<Vec<u8>> =
        seeds.iter().cycle().take(4 * seeds.len()).map(|seed| seed.as_ref().into()).collect();
    let mut accepted = 0;
    for _ in 0..count {
        let mut input = corpus.choose(rng).unwrap().clone();
        for _ in 0..rng.random_range(1..4) {
            mutate(&mut input, corpus.choose(rng).unwrap(), rng);
        }
        let verdict = catch_unwind(AssertUnwindSafe(|| accepts(&input)));
        if verdict.unwrap_or_else(|_| panic!("the input was {}", input.escape_ascii())) {
            accepted += 1;
            let slot = rng.random_range(seeds.len()..corpus.len());
            corpus[slot] = input;
        }
    }
    println!("{count} inputs, {accepted} accepted");
    assert!(0 < accepted && accepted < count);
}

fn on_text(accepts: impl Fn(&str) -> bool) -> impl Fn(&[u8]) -> bool {
    move |bytes| accepts(&String::from_utf8_lossy(bytes))
}

#[test]
fn numbers_and_elements() {
    let accepts = |text: &str| {
        let element = field::element(&B127::from(0), "x", text);
        let Ok(value) = number::parse("x", text) else { return element.is_ok() };
        assert_eq!(number::parse("x", &value.to_string()).unwrap(), value);
        assert!(element.ok().is_none_or(
            |element| u128::try_from(&value) == Ok(u128::from_be_bytes(element.to_bytes().0))
        ));
        assert!(number::parse_degree("d", text).ok().is_none_or(|degree| value == degree.into()));
        true
    };
    fuzz(30_000, &["47", "-0x2f", "2^255-765", "3*2^30+1"], on_text(accepts));
}

#[test]
fn names() {
    let accepts = |text: &str| {
        let accepted = gen_field::check_name(text).is_ok();
        assert!(
            !accepted
                || text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
                    && text >= "A"
        );
        accepted
    };
    fuzz(5_000, &["Fq", "my_field2", "Self"], on_text(accepts));
}

#[test]
fn curves() {
    let seeds = [
        "weierstrass:a=8,b=36",
        "hessian:d=-2",
        "genus2-type1:a=7,b=31",
        "genus2-type2:lambda=46,mu=14,a=37,b=6",
        "genus2-type2:lambda=1,mu=28,a=30,v=41,w=24",
        "quasiquadratic:d=3,a=1,b=20",
        "de-moivre:d=9,a=24,b=43",
        "binomial:d=5,b=46",
        "sswu:a=1,b=2,z=5",
    ];
    let accepts = |text: &str| {
        let curve = Parameters::parse(&F47::from(0), text)
            .ok()
            .and_then(|parameters| parameters.build().ok());
        curve
            .inspect(|curve| {
                assert!(bool::from(curve.contains(&curve.map(F47::from(text.len() as u64)))))
            })
            .is_some()
    };
    fuzz(20_000, &seeds, on_text(accepts));
}

#[test]
fn lists() {
    let read = |bytes: &[u8]| {
        Lines::new(bytes)
            .unwrap()
            .map(|line| line.map(|line| line.1))
            .collect::<Result<Vec<_>, _>>()
    };
    let accepts = |bytes: &[u8]| {
        let Ok(lines) = read(bytes) else { return false };
        assert!(lines.iter().all(|line| !line.is_empty() && !line.contains(['\n', '\0'])));
        assert_eq!(read(format!("\u{feff}{}\r\n", lines.join("\r\n")).as_bytes()).unwrap(), lines);
        true
    };
    fuzz(
        20_000,
        &[
            &b"alice\nbob\n"[..],
            b"\xef\xbb\xbfjos\xc3\xa9\r\n\r\nb",
            b"\xff\xfea\0\n\0=\xd8\0\xde",
            b"\xfe\xff\0a\0\r\0\n",
        ],
        accepts,
    );
}

#[test]
fn whole_commands() {
    let seeds = [
        "map --field 11 --curve genus2-type1:a=7,b=3 0 -1 --json",
        "preimages --field 47 --curve weierstrass:a=8,b=36 13,9",
        "inspect --field gf2:11 --curve de-moivre:d=5,a=3,b=1",
        "inspect --field 5 --curve genus2-type2:lambda=1,mu=2,a=1,b=1",
        "divisor --field 7 --curve binomial:d=5,b=2 --extension 1,0 3:4 1:0",
        "divisor --field gf2:3 --curve weierstrass:a=1,b=1 --extension 1,1,0 0:1:1",
        "hash --field 5 --curve quasiquadratic:d=3,a=1,b=2 --dst T a b",
        "hash --field 13 --curve sswu:a=1,b=2,z=5 --dst T --hex 00",
        "hash --suite quasi127 --dst T --nonuniform m",
        "gen-field --name F --prime 47 --generator 5 --roots 3",
    ];
    fuzz(3_000, &seeds, on_text(|text| crate::run(text.split(' ')).is_ok()));
}

#[test]
fn divisors() {
    let dst = Dst::new(b"tag").unwrap();
    let [a, b] = [1, 20].map(F47::from);
    let curves: [&dyn Encoding<Field = F47>; 2] =
        [&Quasiquadratic::new(3, a, b).unwrap(), &DeMoivre::new(7, a, b).unwrap()];
    for hasher in curves.map(|curve| JacobianHasher::new(curve).unwrap()) {
        let jacobian = hasher.jacobian();
        let seeds = [hasher.hash_vartime(b"", &dst).unwrap(), jacobian.identity()]
            .map(|class| jacobian.to_bytes(&class).unwrap());
        fuzz(10_000, &seeds, |bytes| {
            let decoded = jacobian
                .from_bytes(bytes)
                .inspect(|class| assert_eq!(jacobian.to_bytes(class).unwrap(), bytes));
            decoded
                .inspect(|class| {
                    jacobian.validate(&jacobian.double_vartime(class).unwrap()).unwrap()
                })
                .is_ok()
        });
    }
}

/// Fits `bytes` to the length of an encoding, decodes, and checks the way back.
fn round_trip<R: Default + AsMut<[u8]>, T>(
    bytes: &[u8],
    decode: impl Fn(&R) -> Option<T>,
    encode: impl Fn(&T) -> R,
) -> bool {
    let mut repr = R::default();
    repr.as_mut().iter_mut().zip(bytes).for_each(|(target, byte)| *target = *byte);
    decode(&repr).inspect(|value| assert_eq!(encode(value).as_mut(), repr.as_mut())).is_some()
}

#[test]
fn field_elements() {
    use ff::PrimeField;
    let seeds = [(-P127::from(1)).to_repr(), [0; 16]];
    fuzz(3_000, &seeds, |bytes| {
        round_trip(bytes, |repr| P127::from_repr(*repr).into(), P127::to_repr)
    });
    fuzz(3_000, &seeds, |bytes| {
        round_trip(bytes, |repr| B127::from_bytes(repr).into(), B127::to_bytes)
    });
}

#[test]
fn group_elements() {
    fn suite<S: Suite>() {
        let seeds =
            [S::Output::generator(), S::Output::identity()].map(|element| element.to_bytes());
        fuzz(1_000, &seeds, |bytes| {
            round_trip(bytes, |repr| S::Output::from_bytes(repr).into(), S::Output::to_bytes)
        });
    }
    suite::<P384Icart>();
    suite::<Hessian255>();
    suite::<Quasi127>();
}
