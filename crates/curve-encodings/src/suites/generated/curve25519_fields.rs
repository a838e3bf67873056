// Written by `cargo xtask codegen`. Do not edit.

/// The prime field of Curve25519.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type Curve25519Base = ::field_core::Fp<Curve25519BasePrime, 4>;

/// The constants of [`Curve25519Base`].
#[derive(Clone, Copy, Debug)]
pub struct Curve25519BasePrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Curve25519BasePrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 4] = [
        0xffffffffffffffed, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const RADIX: [u64; 4] = [
        0x0000000000000026, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x00000000000005a4, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const TWO_INV: [u64; 4] = [
        0xfffffffffffffff7, 0xffffffffffffffff, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const GENERATOR: [u64; 4] = [
        0x0000000000000002, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xc4ee1b274a0ea0b0, 0x2f431806ad2fe478, 0x2b4d00993dfbd7a7, 0x2b8324804fc1df0b,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0x3b11e4d8b5f15f3d, 0xd0bce7f952d01b87, 0xd4b2ff66c2042858, 0x547cdb7fb03e20f4,
    ];
    const DELTA: [u64; 4] = [
        0x0000000000000010, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0x3b11e4d8b5f15f3d, 0xd0bce7f952d01b87, 0xd4b2ff66c2042858, 0x547cdb7fb03e20f4,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xffffffffffffffec, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 254 squarings, 13 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 1, 0), (4, 3, 1, 0),
            (5, 4, 5, 4), (6, 5, 5, 4), (7, 6, 15, 6), (8, 7, 30, 7),
            (9, 8, 60, 8), (10, 9, 120, 9), (11, 10, 10, 5), (11, 11, 2, 0),
            (11, 11, 3, 1),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 251 squarings, 12 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 1, 0), (4, 3, 1, 0),
            (5, 4, 5, 4), (6, 5, 5, 4), (7, 6, 15, 6), (8, 7, 30, 7),
            (9, 8, 60, 8), (10, 9, 120, 9), (11, 10, 10, 5), (11, 11, 2, 0),
        ]),
    ];
}

/// The integers modulo the order of the Curve25519 groups, with a little-endian `Repr`.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type Curve25519Scalar = ::field_core::Fp<Curve25519ScalarPrime, 4>;

/// The constants of [`Curve25519Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Curve25519ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Curve25519ScalarPrime {
    type Repr = [u8; 32];
    const LITTLE_ENDIAN: bool = true;
    const MODULUS_HEX: &'static str = "0x1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x5812631a5cf5d3ed, 0x14def9dea2f79cd6, 0x0000000000000000, 0x1000000000000000,
    ];
    const RADIX: [u64; 4] = [
        0xd6ec31748d98951d, 0xc6ef5bf4737dcf70, 0xfffffffffffffffe, 0x0fffffffffffffff,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0xa40611e3449c0f01, 0xd00e1ba768859347, 0xceec73d217f5be65, 0x0399411b7c309a3d,
    ];
    const TWO_INV: [u64; 4] = [
        0x977f4a4775473485, 0x6de72ae98b3ab623, 0xffffffffffffffff, 0x0fffffffffffffff,
    ];
    const GENERATOR: [u64; 4] = [
        0x55c5ffcebe3b564d, 0x78ffbe0a4404020b, 0xfffffffffffffffd, 0x0fffffffffffffff,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x7c790e32b42f0e7d, 0x4c8ce706a7ae2cc8, 0xd73823cc921779ad, 0x05599959893f562a,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xdb9954e7a8c6c570, 0xc85212d7fb49700d, 0x28c7dc336de88652, 0x0aa666a676c0a9d5,
    ];
    const DELTA: [u64; 4] = [
        0x45af48bd6721e6ed, 0x35e51b3bab5ac67e, 0xffffffffffffffeb, 0x0fffffffffffffff,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xdb9954e7a8c6c570, 0xc85212d7fb49700d, 0x28c7dc336de88652, 0x0aa666a676c0a9d5,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x812631a5cf5d3ed0, 0x4def9dea2f79cd65, 0x0000000000000001, 0x0000000000000000,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 254 squarings, 34 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 0, 128, 0), (9, 9, 5, 5), (9, 9, 4, 6), (9, 9, 4, 7),
            (9, 9, 4, 8), (9, 9, 5, 4), (9, 9, 5, 8), (9, 9, 4, 3),
            (9, 9, 4, 0), (9, 9, 5, 8), (9, 9, 5, 8), (9, 9, 5, 4),
            (9, 9, 4, 1), (9, 9, 5, 6), (9, 9, 6, 6), (9, 9, 10, 5),
            (9, 9, 4, 1), (9, 9, 5, 1), (9, 9, 5, 1), (9, 9, 5, 5),
            (9, 9, 4, 4), (9, 9, 4, 1), (9, 9, 4, 7), (9, 9, 4, 4),
            (9, 9, 5, 5), (9, 9, 4, 8), (9, 9, 5, 6),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 251 squarings, 33 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 0, 128, 0), (9, 9, 5, 5), (9, 9, 4, 6), (9, 9, 4, 7),
            (9, 9, 4, 8), (9, 9, 5, 4), (9, 9, 5, 8), (9, 9, 4, 3),
            (9, 9, 4, 0), (9, 9, 5, 8), (9, 9, 5, 8), (9, 9, 5, 4),
            (9, 9, 4, 1), (9, 9, 5, 6), (9, 9, 6, 6), (9, 9, 10, 5),
            (9, 9, 4, 1), (9, 9, 5, 1), (9, 9, 5, 1), (9, 9, 5, 5),
            (9, 9, 4, 4), (9, 9, 6, 8), (9, 9, 4, 3), (9, 9, 4, 7),
            (9, 9, 5, 4), (9, 9, 4, 7),
        ]),
    ];
}
