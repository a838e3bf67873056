// Written by `cargo xtask codegen`. Do not edit.

/// The prime field of P521.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type P521Base = ::field_core::Fp<P521BasePrime, 9>;

/// The constants of [`P521Base`].
#[derive(Clone, Copy, Debug)]
pub struct P521BasePrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<9> for P521BasePrime {
    type Repr = ::field_core::Bytes<66>;
    const MODULUS_HEX: &'static str = "0x1ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 9] = [
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0x00000000000001ff,
    ];
    const RADIX: [u64; 9] = [
        0x0080000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 9] = [
        0x0000000000000000, 0x0000400000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const TWO_INV: [u64; 9] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000100,
    ];
    const GENERATOR: [u64; 9] = [
        0x0000000000000003, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 9] = [
        0xfffffffffffffffe, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0x00000000000001ff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 9] = [
        0xfffffffffffffffe, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0x00000000000001ff,
    ];
    const DELTA: [u64; 9] = [
        0x0000000000000009, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 9] = [
        0xfffffffffffffffe, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0x00000000000001ff,
    ];
    const SQRT_FACTOR: [u64; 9] = [
        0x0000000000000001, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 520 squarings, 13 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 5, 32, 5), (7, 6, 64, 6), (8, 7, 1, 0),
            (9, 8, 129, 8), (10, 9, 258, 9), (11, 10, 1, 0), (11, 11, 2, 1),
            (11, 11, 2, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 518 squarings, 12 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 5, 32, 5), (7, 6, 64, 6), (8, 7, 1, 0),
            (9, 8, 129, 8), (10, 9, 258, 9), (11, 10, 1, 0), (11, 11, 2, 1),
        ]),
    ];
}

/// The integers modulo the order of the P521 groups, with a big-endian `Repr`.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type P521Scalar = ::field_core::Fp<P521ScalarPrime, 9>;

/// The constants of [`P521Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct P521ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<9> for P521ScalarPrime {
    type Repr = ::field_core::Bytes<66>;
    const MODULUS_HEX: &'static str = "0x1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 9] = [
        0xbb6fb71e91386409, 0x3bb5c9b8899c47ae, 0x7fcc0148f709a5d0, 0x51868783bf2f966b,
        0xfffffffffffffffa, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
        0x00000000000001ff,
    ];
    const RADIX: [u64; 9] = [
        0xfb80000000000000, 0x28a2482470b763cd, 0x17e2251b23bb31dc, 0xca4019ff5b847b2d,
        0x02d73cbc3e206834, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 9] = [
        0x137cd04dcf15dd04, 0xf707badce5547ea3, 0x12a78d38794573ff, 0xd3721ef557f75e06,
        0xdd6e23d82e49c7db, 0xcff3d142b7756e3e, 0x5bcc6d61a8e567bc, 0x2d8e03d1492d0d45,
        0x000000000000003d,
    ];
    const TWO_INV: [u64; 9] = [
        0xfdc0000000000000, 0x14512412385bb1e6, 0x8bf1128d91dd98ee, 0x65200cffadc23d96,
        0x016b9e5e1f10341a, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const GENERATOR: [u64; 9] = [
        0xf280000000000000, 0x79e6d86d52262b69, 0x47a66f516b319594, 0x5ec04dfe128d7187,
        0x0885b634ba61389e, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 9] = [
        0xabb188098dced84b, 0x855e9aa0e4514691, 0xf8ad091b5630adf2, 0x348752d031eaefa5,
        0xd6afc26dde0c84b2, 0x9d48ef02e5b1ea1d, 0x6da18e4abac1b0ee, 0x6004a9df317d5be0,
        0x0000000000000032,
    ];
    const ROOT_OF_UNITY_INV: [u64; 9] = [
        0xc77f651206c4a666, 0x29fe81ec3e73a4a1, 0xdfc4b8726d481511, 0xd694b9b9ea476a8d,
        0xcf60674bd2450c7c, 0x00630ddca18f6297, 0xf186b1e5a5bc3a84, 0x1da13cb9c0b3eb0c,
        0x0000000000000079,
    ];
    const DELTA: [u64; 9] = [
        0xab80000000000000, 0x671aedeccc14e21a, 0x1ad8fc8ec098db6d, 0x74da49887e58deb1,
        0xce4b94743c8eb0f3, 0x0000000000000048, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 9] = [
        0xabb188098dced84b, 0x855e9aa0e4514691, 0xf8ad091b5630adf2, 0x348752d031eaefa5,
        0xd6afc26dde0c84b2, 0x9d48ef02e5b1ea1d, 0x6da18e4abac1b0ee, 0x6004a9df317d5be0,
        0x0000000000000032,
    ];
    const SQRT_FACTOR: [u64; 9] = [
        0xabb188098dced84b, 0x855e9aa0e4514691, 0xf8ad091b5630adf2, 0x348752d031eaefa5,
        0xd6afc26dde0c84b2, 0x9d48ef02e5b1ea1d, 0x6da18e4abac1b0ee, 0x6004a9df317d5be0,
        0x0000000000000032,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 521 squarings, 64 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 5, 32, 5), (7, 6, 1, 0), (8, 7, 65, 7),
            (9, 8, 130, 8), (10, 0, 1, 255), (11, 1, 0, 10), (12, 11, 0, 10),
            (13, 12, 0, 10), (14, 13, 0, 10), (15, 14, 0, 10), (16, 2, 0, 10),
            (17, 16, 0, 10), (18, 17, 0, 10), (19, 18, 0, 10), (20, 19, 0, 10),
            (21, 20, 0, 10), (22, 21, 0, 10), (23, 22, 0, 10), (24, 9, 4, 15),
            (24, 24, 5, 11), (24, 24, 5, 1), (24, 24, 8, 15), (24, 24, 8, 2),
            (24, 24, 8, 12), (24, 24, 5, 2), (24, 24, 5, 20), (24, 24, 6, 23),
            (24, 24, 5, 11), (24, 24, 5, 17), (24, 24, 5, 14), (24, 24, 9, 3),
            (24, 24, 5, 17), (24, 24, 10, 0), (24, 24, 5, 13), (24, 24, 6, 12),
            (24, 24, 5, 19), (24, 24, 9, 17), (24, 24, 5, 13), (24, 24, 6, 22),
            (24, 24, 9, 12), (24, 24, 6, 22), (24, 24, 5, 18), (24, 24, 5, 20),
            (24, 24, 7, 21), (24, 24, 5, 16), (24, 24, 7, 13), (24, 24, 5, 17),
            (24, 24, 5, 16), (24, 24, 7, 2), (24, 24, 6, 19), (24, 24, 6, 19),
            (24, 24, 6, 21), (24, 24, 6, 23), (24, 24, 6, 21), (24, 24, 5, 16),
            (24, 24, 5, 22), (24, 24, 7, 16), (24, 24, 5, 12), (24, 24, 9, 20),
            (24, 24, 10, 12),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 517 squarings, 63 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 5, 32, 5), (7, 6, 1, 0), (8, 7, 65, 7),
            (9, 8, 130, 8), (10, 0, 1, 255), (11, 1, 0, 10), (12, 11, 0, 10),
            (13, 12, 0, 10), (14, 13, 0, 10), (15, 14, 0, 10), (16, 2, 0, 10),
            (17, 16, 0, 10), (18, 17, 0, 10), (19, 18, 0, 10), (20, 19, 0, 10),
            (21, 20, 0, 10), (22, 21, 0, 10), (23, 22, 0, 10), (24, 9, 4, 15),
            (24, 24, 5, 11), (24, 24, 5, 1), (24, 24, 8, 15), (24, 24, 8, 2),
            (24, 24, 8, 12), (24, 24, 5, 2), (24, 24, 5, 20), (24, 24, 6, 23),
            (24, 24, 5, 11), (24, 24, 5, 17), (24, 24, 5, 14), (24, 24, 9, 3),
            (24, 24, 5, 17), (24, 24, 10, 0), (24, 24, 5, 13), (24, 24, 6, 12),
            (24, 24, 5, 19), (24, 24, 9, 17), (24, 24, 5, 13), (24, 24, 6, 22),
            (24, 24, 9, 12), (24, 24, 6, 22), (24, 24, 5, 18), (24, 24, 5, 20),
            (24, 24, 7, 21), (24, 24, 5, 16), (24, 24, 7, 13), (24, 24, 5, 17),
            (24, 24, 5, 16), (24, 24, 7, 2), (24, 24, 6, 19), (24, 24, 6, 19),
            (24, 24, 6, 21), (24, 24, 6, 23), (24, 24, 6, 21), (24, 24, 5, 16),
            (24, 24, 5, 22), (24, 24, 7, 16), (24, 24, 5, 12), (24, 24, 9, 20),
            (24, 24, 6, 255),
        ]),
    ];
}
