//! Fields of many shapes, which the tests and benchmarks compile as a user would.

use super::literal::{number, power_of_two as two};
use super::prime_field::PrimeField;
use num_bigint::BigUint;

/// Each field with its least generator. Those of `Ed448` and `Bits2048` are not proved.
pub fn test_fields() -> Vec<PrimeField> {
    let decimal = |digits| number(digits, 10);
    let fields: [(&str, BigUint, u32); 29] = [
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
        ("Bits381", BigUint::from(3u8).pow(230) * 89982u32 + 1u8, 3),
        ("Bits521", two(521) - 1u8, 3),
        ("Bits2048", two(2048) - 1557u32, 2),
        ("Near64", two(64) - 59u8, 2),
        ("Near128", two(128) - 173u8, 5),
        // The last prime that folds negatively, and the next.
        ("Above128", two(128) + two(31) - 31u8, 3),
        ("Beyond128", two(128) + two(31) + 37u8, 2),
        ("FiveMod8", two(255) - 19u8, 2),
        ("NineMod16", two(100) - 1943u32, 3),
        ("Goldilocks", two(64) - two(32) + 1u8, 7),
        // Pallas's shape, with the longest tail, and a logarithm of one bit more than two bytes.
        ("Above254", two(254) + (two(111) - 517u32) * two(17) + 1u8, 5),
        ("Adicity64", (BigUint::from(3u8).pow(35) + 118u8) * two(64) + 1u8, 3),
        ("Nist192", two(192) - two(64) - 1u8, 11),
        ("Nist224", two(224) - two(96) + 1u8, 22),
        ("Nist256", two(256) - two(224) + two(192) + two(96) - 1u8, 6),
        ("Secp256k1", two(256) - two(32) - 977u32, 3),
        ("Ed448", two(448) - two(224) - 1u8, 7),
    ];
    fields.map(|(name, prime, generator)| PrimeField::new(name, prime, generator.into())).into()
}

/// Binary fields with their polynomials: the least ones, even degrees, whole limbs, and a dense one.
pub fn binary_fields() -> [(&'static str, BigUint); 7] {
    [
        ("Z", 2u8.into()),
        ("B1", 3u8.into()),
        ("B2", 7u8.into()),
        ("B8", 0x11bu16.into()),
        ("B64", two(64) + 0x1bu8),
        ("Dense66", two(67) - 1u8),
        ("B128", two(128) + 0x87u8),
    ]
}
