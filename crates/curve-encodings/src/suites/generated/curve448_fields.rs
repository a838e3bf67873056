// Written by `cargo xtask codegen`. Do not edit.

/// The prime field of Curve448.
///
/// Its multiplicative generator is 7.
#[rustfmt::skip]
pub type Curve448Base = ::field_core::Fp<Curve448BasePrime, 7>;

/// The constants of [`Curve448Base`].
#[derive(Clone, Copy, Debug)]
pub struct Curve448BasePrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<7> for Curve448BasePrime {
    type Repr = ::field_core::Bytes<56>;
    const MODULUS_HEX: &'static str = "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffffffffffffffffffffffffffffffffffffffffffffffffffff";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 7] = [
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0xfffffffeffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const RADIX: [u64; 7] = [
        0x0000000000000001, 0x0000000000000000, 0x0000000000000000, 0x0000000100000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 7] = [
        0x0000000000000002, 0x0000000000000000, 0x0000000000000000, 0x0000000300000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const TWO_INV: [u64; 7] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0xffffffff80000000,
        0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const GENERATOR: [u64; 7] = [
        0x0000000000000007, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 7] = [
        0xfffffffffffffffe, 0xffffffffffffffff, 0xffffffffffffffff, 0xfffffffeffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 7] = [
        0xfffffffffffffffe, 0xffffffffffffffff, 0xffffffffffffffff, 0xfffffffeffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const DELTA: [u64; 7] = [
        0x0000000000000031, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 7] = [
        0xfffffffffffffffe, 0xffffffffffffffff, 0xffffffffffffffff, 0xfffffffeffffffff,
        0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const SQRT_FACTOR: [u64; 7] = [
        0x0000000000000001, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 447 squarings, 13 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 3, 2), (7, 6, 27, 6), (8, 7, 54, 7),
            (9, 8, 3, 2), (10, 9, 111, 9), (11, 10, 1, 0), (11, 11, 223, 10),
            (11, 11, 2, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 445 squarings, 12 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 3, 2), (7, 6, 27, 6), (8, 7, 54, 7),
            (9, 8, 3, 2), (10, 9, 111, 9), (11, 10, 1, 0), (11, 11, 223, 10),
        ]),
    ];
}

/// The integers modulo the order of the Curve448 groups, with a little-endian `Repr`.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type Curve448Scalar = ::field_core::Fp<Curve448ScalarPrime, 7>;

/// The constants of [`Curve448Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Curve448ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<7> for Curve448ScalarPrime {
    type Repr = ::field_core::Bytes<56>;
    const LITTLE_ENDIAN: bool = true;
    const MODULUS_HEX: &'static str = "0x3fffffffffffffffffffffffffffffffffffffffffffffffffffffff7cca23e9c44edb49aed63690216cc2728dc58f552378c292ab5844f3";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 7] = [
        0x2378c292ab5844f3, 0x216cc2728dc58f55, 0xc44edb49aed63690, 0xffffffff7cca23e9,
        0xffffffffffffffff, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const RADIX: [u64; 7] = [
        0x721cf5b5529eec34, 0x7a4cf635c8e9c2ab, 0xeec492d944a725bf, 0x000000020cd77058,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 7] = [
        0xe3539257049b9b60, 0x7af32c4bc1b195d9, 0x0d66de2388ea1859, 0xae17cf725ee4d838,
        0x1a9cc14ba3c47c44, 0x2052bcb7e4d070af, 0x3402a939f823b729,
    ];
    const TWO_INV: [u64; 7] = [
        0xb90e7adaa94f761a, 0xbd267b1ae474e155, 0x7762496ca25392df, 0x00000001066bb82c,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const GENERATOR: [u64; 7] = [
        0xe439eb6aa53dd868, 0xf499ec6b91d38556, 0xdd8925b2894e4b7e, 0x0000000419aee0b1,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 7] = [
        0xb15bccdd58b958bf, 0xa71fcc3cc4dbcca9, 0xd58a48706a2f10d0, 0xfffffffd6ff2b390,
        0xffffffffffffffff, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 7] = [
        0xb15bccdd58b958bf, 0xa71fcc3cc4dbcca9, 0xd58a48706a2f10d0, 0xfffffffd6ff2b390,
        0xffffffffffffffff, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const DELTA: [u64; 7] = [
        0xc873d6d54a7bb0d0, 0xe933d8d723a70aad, 0xbb124b65129c96fd, 0x00000008335dc163,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 7] = [
        0xb15bccdd58b958bf, 0xa71fcc3cc4dbcca9, 0xd58a48706a2f10d0, 0xfffffffd6ff2b390,
        0xffffffffffffffff, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const SQRT_FACTOR: [u64; 7] = [
        0xb15bccdd58b958bf, 0xa71fcc3cc4dbcca9, 0xd58a48706a2f10d0, 0xfffffffd6ff2b390,
        0xffffffffffffffff, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 446 squarings, 61 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 3, 2), (7, 6, 27, 6), (8, 7, 54, 7),
            (9, 8, 108, 8), (10, 0, 1, 255), (11, 2, 0, 10), (12, 11, 0, 10),
            (13, 12, 0, 10), (14, 13, 0, 10), (15, 14, 0, 10), (16, 15, 0, 10),
            (17, 16, 0, 10), (18, 17, 0, 10), (19, 18, 0, 10), (20, 19, 0, 10),
            (21, 20, 0, 10), (22, 21, 0, 10), (23, 9, 6, 3), (23, 23, 6, 22),
            (23, 23, 7, 19), (23, 23, 6, 15), (23, 23, 5, 1), (23, 23, 5, 21),
            (23, 23, 5, 2), (23, 23, 8, 15), (23, 23, 5, 2), (23, 23, 6, 20),
            (23, 23, 5, 13), (23, 23, 6, 11), (23, 23, 5, 17), (23, 23, 5, 20),
            (23, 23, 5, 12), (23, 23, 8, 20), (23, 23, 5, 11), (23, 23, 7, 0),
            (23, 23, 5, 0), (23, 23, 5, 13), (23, 23, 5, 16), (23, 23, 8, 11),
            (23, 23, 5, 19), (23, 23, 6, 15), (23, 23, 5, 18), (23, 23, 7, 12),
            (23, 23, 7, 14), (23, 23, 6, 17), (23, 23, 5, 11), (23, 23, 5, 1),
            (23, 23, 5, 14), (23, 23, 5, 1), (23, 23, 5, 0), (23, 23, 5, 11),
            (23, 23, 7, 17), (23, 23, 5, 12), (23, 23, 5, 12), (23, 23, 9, 15),
            (23, 23, 5, 2), (23, 23, 5, 15),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 444 squarings, 60 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 3, 2), (7, 6, 27, 6), (8, 7, 54, 7),
            (9, 8, 108, 8), (10, 0, 1, 255), (11, 2, 0, 10), (12, 11, 0, 10),
            (13, 12, 0, 10), (14, 13, 0, 10), (15, 14, 0, 10), (16, 15, 0, 10),
            (17, 16, 0, 10), (18, 17, 0, 10), (19, 18, 0, 10), (20, 19, 0, 10),
            (21, 20, 0, 10), (22, 21, 0, 10), (23, 9, 6, 3), (23, 23, 6, 22),
            (23, 23, 7, 19), (23, 23, 6, 15), (23, 23, 5, 1), (23, 23, 5, 21),
            (23, 23, 5, 2), (23, 23, 8, 15), (23, 23, 5, 2), (23, 23, 6, 20),
            (23, 23, 5, 13), (23, 23, 6, 11), (23, 23, 5, 17), (23, 23, 5, 20),
            (23, 23, 5, 12), (23, 23, 8, 20), (23, 23, 5, 11), (23, 23, 7, 0),
            (23, 23, 5, 0), (23, 23, 5, 13), (23, 23, 5, 16), (23, 23, 8, 11),
            (23, 23, 5, 19), (23, 23, 6, 15), (23, 23, 5, 18), (23, 23, 7, 12),
            (23, 23, 7, 14), (23, 23, 6, 17), (23, 23, 5, 11), (23, 23, 5, 1),
            (23, 23, 5, 14), (23, 23, 5, 1), (23, 23, 5, 0), (23, 23, 5, 11),
            (23, 23, 7, 17), (23, 23, 5, 12), (23, 23, 5, 12), (23, 23, 9, 15),
            (23, 23, 6, 14), (23, 23, 2, 255),
        ]),
    ];
}
