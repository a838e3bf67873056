// Written by `cargo xtask codegen`. Do not edit.

/// The prime field of Secp256k1.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type Secp256k1Base = ::field_core::Fp<Secp256k1BasePrime, 4>;

/// The constants of [`Secp256k1Base`].
#[derive(Clone, Copy, Debug)]
pub struct Secp256k1BasePrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Secp256k1BasePrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 4] = [
        0xfffffffefffffc2f, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const RADIX: [u64; 4] = [
        0x00000001000003d1, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x000007a2000e90a1, 0x0000000000000001, 0x0000000000000000, 0x0000000000000000,
    ];
    const TWO_INV: [u64; 4] = [
        0xffffffff7ffffe18, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const GENERATOR: [u64; 4] = [
        0x0000000000000003, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xfffffffefffffc2e, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xfffffffefffffc2e, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const DELTA: [u64; 4] = [
        0x0000000000000009, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xfffffffefffffc2e, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x0000000000000001, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 256 squarings, 17 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 3, 2), (7, 6, 27, 6), (8, 7, 54, 7),
            (9, 8, 108, 8), (10, 0, 1, 255), (11, 1, 0, 10), (12, 9, 6, 3),
            (12, 12, 3, 11), (12, 12, 3, 2), (12, 12, 6, 3), (12, 12, 12, 4),
            (12, 12, 7, 11), (12, 12, 3, 11),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 253 squarings, 16 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 1, 0), (4, 3, 1, 0),
            (5, 4, 5, 4), (6, 5, 10, 5), (7, 6, 5, 4), (8, 7, 25, 7),
            (9, 8, 5, 4), (10, 9, 55, 9), (11, 10, 110, 10), (12, 11, 3, 2),
            (12, 12, 3, 1), (12, 12, 20, 6), (12, 12, 5, 0), (12, 12, 3, 1),
        ]),
    ];
}

/// The integers modulo the order of the Secp256k1 groups, with a big-endian `Repr`.
///
/// Its multiplicative generator is 7.
#[rustfmt::skip]
pub type Secp256k1Scalar = ::field_core::Fp<Secp256k1ScalarPrime, 4>;

/// The constants of [`Secp256k1Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Secp256k1ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Secp256k1ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 4] = [
        0xbfd25e8cd0364141, 0xbaaedce6af48a03b, 0xfffffffffffffffe, 0xffffffffffffffff,
    ];
    const RADIX: [u64; 4] = [
        0x402da1732fc9bebf, 0x4551231950b75fc4, 0x0000000000000001, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x896cf21467d7d140, 0x741496c20e7cf878, 0xe697f5e45bcd07c6, 0x9d671cd581c69bc5,
    ];
    const TWO_INV: [u64; 4] = [
        0xdfe92f46681b20a1, 0x5d576e7357a4501d, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const GENERATOR: [u64; 4] = [
        0x0000000000000007, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x992f4b5402b052f2, 0x98bdeab680756045, 0xdf9879a3fbc483a8, 0x0c1dc060e7a91986,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xb6fb30a0884f0d1c, 0x77a275910aa413c3, 0xefc7b0c75b8cbb72, 0xfd3ae181f12d7096,
    ];
    const DELTA: [u64; 4] = [
        0x199417c8c0bb7601, 0xd63b78e780e1341e, 0x000cbc21fe4561c8, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xf26c964bdeef52ed, 0x6db954a0632c545c, 0x29a438c999004c31, 0x130acc99cb652640,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xa9560ea1dbde702f, 0x6edcddbe656d171a, 0x33f9d44c55cc8d99, 0x4a460aa42654feb4,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 256 squarings, 39 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 60, 7),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 2, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 8, 6, 3), (15, 15, 3, 10),
            (15, 15, 4, 2), (15, 15, 4, 10), (15, 15, 5, 12), (15, 15, 4, 12),
            (15, 15, 4, 2), (15, 15, 5, 2), (15, 15, 4, 1), (15, 15, 4, 10),
            (15, 15, 5, 14), (15, 15, 5, 11), (15, 15, 6, 10), (15, 15, 9, 1),
            (15, 15, 4, 12), (15, 15, 4, 12), (15, 15, 6, 3), (15, 15, 5, 11),
            (15, 15, 6, 12), (15, 15, 4, 13), (15, 15, 5, 1), (15, 15, 6, 13),
            (15, 15, 10, 13), (15, 15, 4, 11), (15, 15, 6, 0), (15, 15, 8, 3),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 249 squarings, 38 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 60, 7),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 2, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 8, 6, 3), (15, 15, 3, 10),
            (15, 15, 4, 2), (15, 15, 4, 10), (15, 15, 5, 12), (15, 15, 4, 12),
            (15, 15, 4, 2), (15, 15, 5, 2), (15, 15, 4, 1), (15, 15, 4, 10),
            (15, 15, 5, 14), (15, 15, 5, 11), (15, 15, 6, 10), (15, 15, 9, 1),
            (15, 15, 4, 12), (15, 15, 4, 12), (15, 15, 6, 3), (15, 15, 5, 11),
            (15, 15, 6, 12), (15, 15, 4, 13), (15, 15, 5, 1), (15, 15, 6, 13),
            (15, 15, 10, 13), (15, 15, 4, 11), (15, 15, 6, 0), (15, 15, 1, 255),
        ]),
    ];
}
