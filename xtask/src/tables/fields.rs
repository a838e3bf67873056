//! The fields of `field-core`, and its generated files.

use super::files::{File, generated};
use super::literal::{number, power_of_two};
use super::{binary_field, prime_field::PrimeField, samples, sha2_tables};
use num_bigint::BigUint;

const HESSIAN255_ORDER: &str =
    "19298681539552699237261830834781317975396587000440337524335612592956177160261";
const QUASI127_ORDER: &str =
    "9649340769776349618630915417390658896854558991907225133722004136873468284639";
const P384_ORDER: &str = "ffffffffffffffffffffffffffffffffffffffffffffffff\
                          c7634d81f4372ddf581a0db248b0a77aecec196accc52973";
/// The small primes and their least generators.
const SMALL: [(u32, u32); 7] = [(47, 5), (83, 2), (167, 5), (227, 2), (383, 5), (467, 2), (503, 5)];

fn field(name: &str, summary: &str, prime: BigUint, generator: u32, roots: &[u32]) -> PrimeField {
    let (summary, roots) = (summary.to_owned(), roots.to_vec());
    PrimeField { summary, roots, ..PrimeField::new(name, prime, generator.into()) }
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

/// Every generated file of `field-core`.
pub fn files() -> Vec<File> {
    let join = |fields: &[PrimeField]| {
        fields.iter().map(PrimeField::source).collect::<Vec<_>>().join("\n")
    };
    let large = large_fields();
    let binary = |fields: &[(&str, BigUint)], roots| {
        let sources =
            fields.iter().map(|(name, modulus)| binary_field::source(name, modulus, roots));
        sources.collect::<Vec<_>>().join("\n")
    };
    let built_in = [("B127", power_of_two(127) + 3u8), ("B283", power_of_two(283) + 0x10a1u16)];
    [
        ("field-core/src/fields/generated/base_fields.rs", join(&large[..3])),
        ("field-core/src/fields/generated/scalar_fields.rs", join(&large[3..])),
        ("field-core/src/fields/generated/small_fields.rs", join(&small_fields())),
        ("field-core/src/fields/generated/binary_fields.rs", binary(&built_in, &[3, 5])),
        ("field-core/src/hash/sha2/generated.rs", sha2_tables::source()),
        ("field-core/tests/generated/fields.rs", join(&samples::test_fields())),
        ("field-core/tests/generated/binary_fields.rs", binary(&samples::binary_fields(), &[3])),
    ]
    .map(|(path, body)| generated(path, &body))
    .into()
}
