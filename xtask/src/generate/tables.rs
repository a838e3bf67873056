//! The primes and curve parameters of the workspace, and the files written from them.

use super::{
    binary_field, lattice, literal::power_of_two, prime_field::PrimeField, samples, sha2_tables,
    standards,
};
use num_bigint::BigUint;

const HESSIAN255_ORDER: &str =
    "19298681539552699237261830834781317975396587000440337524335612592956177160261";
const QUASI127_ORDER: &str =
    "9649340769776349618630915417390658896854558991907225133722004136873468284639";
/// The square root of 3 by which the endomorphism of `quasi127` multiplies.
const QUASI127_EIGENVALUE: &str =
    "3314508029061637338364708533833973800443760445201553709225908923912498183052";
const P384_ORDER: &str = "ffffffffffffffffffffffffffffffffffffffffffffffff\
                          c7634d81f4372ddf581a0db248b0a77aecec196accc52973";
const P384_B: &str = "b3312fa7e23ee7e4988e056be3f82d19181d9c6efe814112\
                      0314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aef";
const P384_X: &str = "aa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b98\
                      59f741e082542a385502f25dbf55296c3a545e3872760ab7";
const P384_Y: &str = "3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147c\
                      e9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5f";
/// The small primes and their least generators.
const SMALL: [(u32, u32); 7] = [(47, 5), (83, 2), (167, 5), (227, 2), (383, 5), (467, 2), (503, 5)];

pub(super) fn number(digits: &str, radix: u32) -> BigUint {
    BigUint::parse_bytes(digits.as_bytes(), radix).expect("a well-formed constant")
}

fn field(name: &str, summary: &str, prime: BigUint, generator: u32, roots: &[u32]) -> PrimeField {
    let (name, summary) = (name.to_owned(), summary.to_owned());
    PrimeField {
        name,
        summary,
        prime,
        generator: generator.into(),
        roots: roots.to_vec(),
        little_endian: false,
    }
}

/// `p127`, `p255` and `p384`, then the scalar fields of the groups over them.
pub fn large_fields() -> [PrimeField; 6] {
    let two = power_of_two;
    let p384 = two(384) - two(128) - two(96) + two(32) - 1u8;
    let scalar = |name: &str, order, generator| {
        let summary = format!("The integers modulo the order of the {name} group.");
        field(&format!("{name}Scalar"), &summary, order, generator, &[])
    };
    [
        field("P127", "The field of 2^127 − 801 elements.", two(127) - 801u32, 5, &[3, 5, 7]),
        field("P255", "The field of 2^255 − 765 elements.", two(255) - 765u32, 2, &[3, 5, 7]),
        field("P384", "The base field of NIST P-384.", p384, 19, &[3, 5, 7]),
        scalar("Quasi127", number(QUASI127_ORDER, 10), 11),
        scalar("Hessian255", number(HESSIAN255_ORDER, 10), 10),
        scalar("P384", number(P384_ORDER, 16), 2),
    ]
}

/// The small fields for tests and teaching.
pub fn small_fields() -> [PrimeField; 7] {
    SMALL.map(|(p, generator)| {
        let summary = format!("The field of {p} elements, for tests and teaching.");
        field(&format!("F{p}"), &summary, p.into(), generator, &[3])
    })
}

/// Constants of `field`, each as (name, meaning, value).
fn constants(field: &PrimeField, values: &[(&str, &str, BigUint)]) -> String {
    let name = &field.name;
    let item = |(constant, meaning, value): &(&str, &str, BigUint)| {
        let limbs = field.stored(value, 0);
        format!(
            "\n/// {meaning}\n#[rustfmt::skip]\n\
             pub const {constant}: {name} = {name}::from_stored({limbs});\n"
        )
    };
    format!("use field_core::fields::{name};\n") + &values.iter().map(item).collect::<String>()
}

/// The parameters of the suites' curves, and what their constructors would precompute.
fn curves() -> [(&'static str, String); 4] {
    let [p127, p255, p384, ..] = &large_fields();
    let minus = |value: u32| &p384.prime - value;
    let weierstrass = [
        ("A", "a = −3.", minus(3)),
        ("B", "b (FIPS 186).", number(P384_B, 16)),
        ("GENERATOR_X", "x of the base point (FIPS 186).", number(P384_X, 16)),
        ("GENERATOR_Y", "y of the base point.", number(P384_Y, 16)),
    ];

    let z = minus(12);
    let factor = z.modpow(&((&p384.prime + 1u8) >> 2), &p384.prime);
    let sswu = [
        ("Z", "Z = −12 (RFC 9380, section 8.3).", z),
        ("SQRT_UNITY", "Z^((p − 1)/2).", minus(1)),
        ("SQRT_FACTOR", "Z^((p + 1)/4).", factor),
    ];

    let (p, d) = (&p255.prime, 5u32);
    let a = BigUint::from(3 * (d + 2).pow(3)).modpow(&(p - 2u8), p) * (d * d + d + 1);
    let hessian = [
        ("D", "d = 5.", d.into()),
        ("A", "a = (d² + d + 1)/(3(d + 2)³).", a),
        ("SQRT_3", "√3.", BigUint::from(3u8).modpow(&((p + 1u8) >> 2), p)),
    ];

    // The input 1 is not exceptional: α = (1 − b)/(1 − 2) = b − 1.
    let (p, b) = (&p127.prime, 489u32);
    let x = BigUint::from(b - 1).modpow(&((p * 2u8 - 1u8) / 3u8), p);
    let quasi = [
        ("A", "a = 1.", 1u8.into()),
        ("B", "b = 489.", b.into()),
        ("FALLBACK_X", "x of the image of 1.", x),
        ("FALLBACK_Y", "y of the image of 1.", b.into()),
    ];
    [
        ("icart/src/generated/p384.rs", constants(p384, &weierstrass)),
        ("curve-encodings/src/generated/p384_sswu.rs", constants(p384, &sswu)),
        ("curve-encodings/src/generated/hessian255.rs", constants(p255, &hessian)),
        (
            "jacobian-encode/src/generated/quasi127.rs",
            constants(p127, &quasi)
                + &lattice::source(&number(QUASI127_ORDER, 10), &number(QUASI127_EIGENVALUE, 10)),
        ),
    ]
}

/// Every generated file, as its path from the workspace root and its text.
pub fn files() -> Result<Vec<(String, String)>, String> {
    let standard = standards::modules()?
        .into_iter()
        .map(|(name, body)| (format!("curve-encodings/src/generated/{name}.rs"), body));
    let join = |fields: &[PrimeField]| {
        fields.iter().map(PrimeField::source).collect::<Vec<_>>().join("\n")
    };
    let large = large_fields();
    let binary = [(127, &[1, 0][..]), (283, &[12, 7, 5, 0])]
        .map(|(degree, terms)| binary_field::source(&format!("B{degree}"), degree, terms, &[3, 5]));
    Ok([
        ("field-core/src/4_fields/generated/base_fields.rs", join(&large[..3])),
        ("field-core/src/4_fields/generated/scalar_fields.rs", join(&large[3..])),
        ("field-core/src/4_fields/generated/small_fields.rs", join(&small_fields())),
        ("field-core/src/4_fields/generated/binary_fields.rs", binary.join("\n")),
        ("field-core/src/5_hash/sha2/generated.rs", sha2_tables::source()),
        ("field-core/tests/generated/fields.rs", join(&samples::test_fields())),
    ]
    .into_iter()
    .chain(curves())
    .map(|(path, body)| (path.to_owned(), body))
    .chain(standard)
    .map(|(path, body)| {
        let header = "// Written by `cargo xtask codegen`. Do not edit.";
        (format!("crates/{path}"), format!("{header}\n\n{body}"))
    })
    .collect())
}
