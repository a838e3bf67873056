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

#[rustfmt::skip]
pub const A: Secp256k1Base = Secp256k1Base::from_stored([
    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
]);

#[rustfmt::skip]
pub const B: Secp256k1Base = Secp256k1Base::from_stored([
    0x0000000000000007, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
]);

#[rustfmt::skip]
pub const GENERATOR_X: Secp256k1Base = Secp256k1Base::from_stored([
    0x59f2815b16f81798, 0x029bfcdb2dce28d9, 0x55a06295ce870b07, 0x79be667ef9dcbbac,
]);

#[rustfmt::skip]
pub const GENERATOR_Y: Secp256k1Base = Secp256k1Base::from_stored([
    0x9c47d08ffb10d4b8, 0xfd17b448a6855419, 0x5da4fbfc0e1108a8, 0x483ada7726a3c465,
]);

#[rustfmt::skip]
pub const Z: Secp256k1Base = Secp256k1Base::from_stored([
    0xfffffffefffffc24, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
]);

#[rustfmt::skip]
pub const ISOGENOUS_A: Secp256k1Base = Secp256k1Base::from_stored([
    0x405447c01a444533, 0xe953d363cb6f0e5d, 0xa08a5558f0f5d272, 0x3f8731abdd661adc,
]);

#[rustfmt::skip]
pub const ISOGENOUS_B: Secp256k1Base = Secp256k1Base::from_stored([
    0x00000000000006eb, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
]);

#[rustfmt::skip]
pub const ISOGENY: crate::models::isogeny::Isogeny<Secp256k1Base> = crate::models::isogeny::Isogeny {
    kernel: &[
        Secp256k1Base::from_stored([
            0xe2952b309546368a, 0x0369b5b20faf20dd, 0xfbe2596a8daa112a, 0x76d6e37b21c1ee0e,
        ]),
        Secp256k1Base::from_stored([
            0x0000000000000001, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        ]),
    ],
    x: &[
        Secp256k1Base::from_stored([
            0x8e38e38daaaaa8c7, 0x38e38e38e38e38e3, 0xe38e38e38e38e38e, 0x8e38e38e38e38e38,
        ]),
        Secp256k1Base::from_stored([
            0xdfff1044f17c6581, 0xd595d2fc0bf63b92, 0xb9f315cea7fd44c5, 0x07d3d4c80bc321d5,
        ]),
        Secp256k1Base::from_stored([
            0x4ecbd0b53d9dd262, 0xe4506144037c4031, 0xe2a413deca25caec, 0x534c328d23f234e6,
        ]),
        Secp256k1Base::from_stored([
            0x8e38e38daaaaa88c, 0x38e38e38e38e38e3, 0xe38e38e38e38e38e, 0x8e38e38e38e38e38,
        ]),
    ],
    y: &[
        Secp256k1Base::from_stored([
            0xa12f684b8e38e23c, 0x2f684bda12f684bd, 0x684bda12f684bda1, 0x4bda12f684bda12f,
        ]),
        Secp256k1Base::from_stored([
            0xdffc90fc201d71a3, 0x647ab046d686da6f, 0xa9d0a54b12a0a6d5, 0xc75e0c32d5cb7c0f,
        ]),
        Secp256k1Base::from_stored([
            0xa765e85a9ecee931, 0x722830a201be2018, 0x715209ef6512e576, 0x29a6194691f91a73,
        ]),
        Secp256k1Base::from_stored([
            0x84bda12f38e38d84, 0xbda12f684bda12f6, 0xa12f684bda12f684, 0x2f684bda12f684bd,
        ]),
    ],
};
