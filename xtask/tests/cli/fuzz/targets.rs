//! Every decoder and parser, as a function of any bytes. None may panic, and what one accepts must
//! write back the same.

use jacobian_encode::ff::PrimeField;
use jacobian_encode::fields::{B127, F47, P127};
use jacobian_encode::group::{Curve, Group, GroupEncoding, UncompressedEncoding};
use jacobian_encode::{suites::*, *};
use xtask::preset::{family::Parameters, field, name};
use xtask::text::{lines::Lines, number};

#[path = "../../../../crates/jacobian-encode/tests/generated"]
mod printed {
    pub mod binary;
    pub mod quintic;
}

type Check = dyn Fn(&[u8]) -> bool;

pub struct Target {
    /// The inputs of a quick run.
    pub count: u64,
    /// Valid inputs.
    pub seeds: Vec<Vec<u8>>,
    /// Whether an input is valid.
    pub accepts: Box<Check>,
}

fn target(
    count: u64,
    seeds: &[impl AsRef<[u8]>],
    accepts: impl Fn(&[u8]) -> bool + 'static,
) -> Target {
    Target {
        count,
        seeds: seeds.iter().map(|seed| seed.as_ref().into()).collect(),
        accepts: Box::new(accepts),
    }
}

fn on_text(accepts: impl Fn(&str) -> bool) -> impl Fn(&[u8]) -> bool {
    move |bytes| accepts(&String::from_utf8_lossy(bytes))
}

fn numbers_and_elements() -> Target {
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
    target(30_000, &["47", "-0x2f", "2^255-765", "3*2^30+1"], on_text(accepts))
}

fn names() -> Target {
    let accepts = |text: &str| {
        let accepted = name::check_form(text).is_ok();
        assert!(
            !accepted
                || text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
                    && text >= "A"
        );
        accepted
    };
    target(5_000, &["Fq", "my_field2", "Self"], on_text(accepts))
}

fn curves() -> Target {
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
        "svdw:a=0,b=2",
        "elligator2:j=3,k=1",
        "ulas-type1:d=5,a=1,b=2",
        "ulas-type2:d=7,a=1,b=2,z=5",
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
    target(20_000, &seeds, on_text(accepts))
}

fn lists() -> Target {
    let read = |bytes: &[u8]| {
        Lines::new(bytes)
            .unwrap()
            .map(|line| line.map(|line| line.1))
            .collect::<Result<Vec<_>, _>>()
    };
    let accepts = move |bytes: &[u8]| {
        let Ok(lines) = read(bytes) else { return false };
        assert!(lines.iter().all(|line| !line.is_empty() && !line.contains(['\n', '\r', '\0'])));
        assert_eq!(read(format!("\u{feff}{}\r\n", lines.join("\r\n")).as_bytes()).unwrap(), lines);
        true
    };
    target(
        20_000,
        &[
            &b"alice\nbob\n"[..],
            b"\xef\xbb\xbfjos\xc3\xa9\r\n\r\nb",
            b"\xff\xfea\0\n\0=\xd8\0\xde",
            b"\xfe\xff\0a\0\r\0\n",
        ],
        accepts,
    )
}

fn whole_commands() -> Target {
    let seeds = [
        "map --field 11 --curve genus2-type1:a=7,b=3 0 -1 --json",
        "preimages --field 47 --curve weierstrass:a=8,b=36 13,9",
        "inspect --field gf2:11 --curve de-moivre:d=5,a=3,b=1",
        "inspect --field 5 --curve genus2-type2:lambda=1,mu=2,a=1,b=1",
        "divisor --field 7 --curve binomial:d=5,b=2 --extension 1,0 --times -6 3:4 1:0",
        "divisor --field gf2:3 --curve weierstrass:a=1,b=1 --extension 1,1,0 0:1:1",
        "hash --field 5 --curve quasiquadratic:d=3,a=1,b=2 --dst T a b",
        "hash --field 13 --curve sswu:a=1,b=2,z=5 --dst T --hex 00",
        "hash --suite quasi127 --dst T --nonuniform m",
        "gen-field --name F --prime 47 --generator 5 --roots 3",
        "gen-field --name F --field gf2:0x83 --roots 5",
        "hash --field 13 --curve svdw:a=0,b=2 --expander shake128 --security 9 --cofactor 3 --dst-hex 00 m",
        "preimages --field 11 --curve ulas-type2:d=5,a=1,b=3 0,0",
        "gen-suite --name S --field 19 --curve svdw:a=0,b=2 --order 13",
    ];
    target(3_000, &seeds, on_text(runs))
}

/// Whether a command succeeds. Those that read or write files are left out.
fn runs(command: &str) -> bool {
    let touches_files = command.contains("--input") || command.contains("codegen");
    !touches_files
        && xtask::cli::run(command.split(' ').map(Into::into), &mut std::io::sink()).is_ok()
}

fn divisors(curve: &dyn Encoding<Field = F47>) -> Target {
    let hasher = JacobianHasher::new(curve).unwrap();
    let (jacobian, class) =
        (hasher.jacobian().clone(), hasher.hash_vartime(b"", &Dst::new(b"tag").unwrap()).unwrap());
    let seeds = [class, jacobian.identity()].map(|class| jacobian.to_bytes(&class).unwrap());
    target(10_000, &seeds, move |bytes| {
        let decoded = jacobian
            .from_bytes(bytes)
            .inspect(|class| assert_eq!(jacobian.to_bytes(class).unwrap(), bytes));
        decoded
            .inspect(|class| jacobian.validate(&jacobian.double_vartime(class).unwrap()).unwrap())
            .is_ok()
    })
}

/// Fits each input to the length of an encoding, decodes, and checks the way back.
fn round_trip<R: Default + AsRef<[u8]> + AsMut<[u8]> + 'static, T: 'static>(
    count: u64,
    values: [T; 2],
    decode: fn(&R) -> subtle::CtOption<T>,
    encode: fn(&T) -> R,
) -> Target {
    target(count, &values.each_ref().map(encode), move |bytes| {
        let mut repr = R::default();
        repr.as_mut().iter_mut().zip(bytes).for_each(|(target, byte)| *target = *byte);
        decode(&repr)
            .into_option()
            .inspect(|value| assert_eq!(encode(value).as_ref(), repr.as_ref()))
            .is_some()
    })
}

fn compressed<S: Suite>(count: u64) -> Target {
    round_trip(
        count,
        [Group::generator(), Group::identity()],
        S::Output::from_bytes,
        S::Output::to_bytes,
    )
}

fn uncompressed<S: Suite<Affine: UncompressedEncoding>>() -> Target {
    let values = [S::Output::generator(), S::Output::identity()].map(|element| element.to_affine());
    round_trip(200, values, S::Affine::from_uncompressed, S::Affine::to_uncompressed)
}

pub fn all() -> Vec<Target> {
    let [a, b] = [1, 20].map(F47::from);
    vec![
        numbers_and_elements(),
        names(),
        curves(),
        lists(),
        whole_commands(),
        divisors(&Quasiquadratic::new(3, a, b).unwrap()),
        divisors(&DeMoivre::new(7, a, b).unwrap()),
        round_trip(3_000, [-P127::from(1), 0.into()], |repr| P127::from_repr(*repr), P127::to_repr),
        round_trip(3_000, [B127::from(u64::MAX), 0.into()], B127::from_bytes, B127::to_bytes),
        compressed::<P384Icart>(1_000),
        compressed::<Hessian255>(1_000),
        compressed::<Quasi127>(1_000),
        compressed::<P256Sswu>(200),
        compressed::<P521Sswu>(200),
        compressed::<Secp256k1Sswu>(200),
        compressed::<Bn254G1>(200),
        compressed::<Edwards25519>(200),
        compressed::<Edwards448>(200),
        compressed::<Ristretto255>(200),
        compressed::<Bls12381G1>(200),
        compressed::<Bls12381G2>(200),
        compressed::<printed::binary::Binary>(1_000),
        compressed::<printed::quintic::Quintic>(1_000),
        uncompressed::<P256Sswu>(),
        uncompressed::<Bls12381G1>(),
        uncompressed::<Bls12381G2>(),
    ]
}
