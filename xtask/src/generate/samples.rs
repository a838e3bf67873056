//! Fields of many shapes, which the tests, benchmarks and examples compile as a user would.

use super::literal::{self, power_of_two as two};
use super::{prime_field::PrimeField, tables::number};
use num_bigint::BigUint;

/// (p + 1)/q for the pairing example: a random multiple of 12 that makes p a safe prime.
const PAIRING_COFACTOR: &str = "1d11c94114a35324a78b0e1db967bbe22f80a37d41e5318dfb0967fbce087ed2\
                                b1933ee104648bc234d3bc0d3ce72b6243022028bf5c6e0cd523417d8ffbc9ea\
                                02117afc6e686a1007ba90f570be69cedd74754d5e26ba23c1324db66ef548c2\
                                5751b6b51ce70973f38231e7e63ca3cff76ccd0276949dfa33818a7b830e4903\
                                2d87cc15ee9da5b2d10aaac2ce496ffb710eb051d49ad0aedd1de5e2eea23026\
                                c";

/// Each field with its least generator. Those of `Ed448` and `Bits2048` are not proved.
pub fn test_fields() -> Vec<PrimeField> {
    let decimal = |digits| number(digits, 10);
    let fields: [(&str, BigUint, u32); 24] = [
        ("F3", 3u8.into(), 2),
        ("F5", 5u8.into(), 2),
        ("F17", 17u8.into(), 3),
        ("F257", 257u32.into(), 3),
        ("F65537", 65537u32.into(), 3),
        ("Bits63", decimal("8806859617281893441"), 3),
        ("Bits64", decimal("17766679381929695369"), 3),
        ("Bits65", decimal("28487957457516872501"), 2),
        ("Bits128", decimal("314759132732838610359691724988526744211"), 2),
        ("Bits129", decimal("581918801040102348095694538110974059907"), 2),
        (
            "Bits254",
            decimal(
                "22756290350719088299809109731677513445034159826981713018712924175288192082967",
            ),
            5,
        ),
        (
            "Bits256",
            decimal(
                "87154833396606601407308499532539430945042315903912528345053729046595596041443",
            ),
            2,
        ),
        ("Bits521", two(521) - 1u8, 3),
        ("Bits2048", two(2048) - 1557u32, 2),
        ("Near64", two(64) - 59u8, 2),
        ("Near128", two(128) - 173u8, 5),
        ("FiveMod8", two(255) - 19u8, 2),
        ("NineMod16", two(100) - 1943u32, 3),
        ("Goldilocks", two(64) - two(32) + 1u8, 7),
        ("Nist192", two(192) - two(64) - 1u8, 11),
        ("Nist224", two(224) - two(96) + 1u8, 22),
        ("Nist256", two(256) - two(224) + two(192) + two(96) - 1u8, 6),
        ("Secp256k1", two(256) - two(32) - 977u32, 3),
        ("Ed448", two(448) - two(224) - 1u8, 7),
    ];
    fields.map(|(name, prime, generator)| PrimeField::new(name, prime, generator.into())).into()
}

/// The field of the Boneh–Franklin example, in which q = 2^255 + 2^41 + 1 divides p + 1.
pub fn pairing_source() -> String {
    let (order, cofactor) = (two(255) + two(41) + 1u8, number(PAIRING_COFACTOR, 16));
    let field = PrimeField::new("Fq", &order * &cofactor - 1u8, 2u8.into());
    let integers = [("ORDER", "The prime q.", order), ("COFACTOR", "(p + 1)/q.", cofactor)];
    let item = |(name, meaning, value): (&str, &str, BigUint)| {
        format!(
            "\n/// {meaning}\n#[rustfmt::skip]\npub const {name}: &[u8] = {};\n",
            literal::bytes(&value, 0)
        )
    };
    literal::through("jacobian-encode", &field.source()) + &integers.map(item).concat()
}
