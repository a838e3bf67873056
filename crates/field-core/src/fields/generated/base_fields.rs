// Written by `cargo xtask codegen`. Do not edit.

/// The field of 2^127 − 801 elements.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type P127 = ::field_core::Fp<P127Prime, 2>;

/// The constants of [`P127`].
#[derive(Clone, Copy, Debug)]
pub struct P127Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<2> for P127Prime {
    type Repr = [u8; 16];
    const MODULUS_HEX: &'static str = "0x7ffffffffffffffffffffffffffffcdf";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 2] = [0xfffffffffffffcdf, 0x7fffffffffffffff];
    const RADIX: [u64; 2] = [0x0000000000000642, 0x0000000000000000];
    const RADIX_SQUARED: [u64; 2] = [0x0000000000272904, 0x0000000000000000];
    const TWO_INV: [u64; 2] = [0xfffffffffffffe70, 0x3fffffffffffffff];
    const GENERATOR: [u64; 2] = [0x0000000000000005, 0x0000000000000000];
    const ROOT_OF_UNITY: [u64; 2] = [0xfffffffffffffcde, 0x7fffffffffffffff];
    const ROOT_OF_UNITY_INV: [u64; 2] = [0xfffffffffffffcde, 0x7fffffffffffffff];
    const DELTA: [u64; 2] = [0x0000000000000019, 0x0000000000000000];
    const SQRT_UNITY: [u64; 2] = [0xfffffffffffffcde, 0x7fffffffffffffff];
    const SQRT_FACTOR: [u64; 2] = [0x0000000000000001, 0x0000000000000000];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 126 squarings, 13 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 1, 0),
            (5, 4, 7, 4), (6, 5, 14, 5), (7, 6, 28, 6), (8, 7, 1, 0),
            (9, 8, 57, 8), (10, 9, 3, 2), (10, 10, 4, 1), (10, 10, 4, 2),
            (10, 10, 2, 0),
        ]),
        // x^(-1/3): 126 squarings, 13 products
        (::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 0),
            (9, 7, 4, 1), (9, 9, 4, 8), (9, 9, 3, 0), (9, 9, 2, 8),
            (9, 9, 2, 8),
        ]),
        // x^(-1/5): 124 squarings, 12 products
        (::field_core::define::Power::InverseRoot(5), &[
            (1, 0, 1, 0), (2, 1, 4, 1), (3, 2, 4, 1), (4, 3, 12, 3),
            (5, 4, 24, 4), (6, 5, 4, 1), (7, 6, 52, 6), (8, 7, 12, 3),
            (8, 8, 4, 0), (8, 8, 2, 1), (8, 8, 2, 1), (8, 8, 3, 0),
        ]),
        // x^(-1/7): 125 squarings, 13 products
        (::field_core::define::Power::InverseRoot(7), &[
            (1, 0, 1, 0), (2, 1, 3, 1), (3, 2, 6, 2), (4, 3, 12, 3),
            (5, 4, 3, 1), (6, 5, 27, 5), (7, 6, 54, 6), (8, 7, 3, 1),
            (8, 8, 6, 2), (8, 8, 4, 0), (8, 8, 2, 0), (8, 8, 2, 1),
            (8, 8, 2, 1),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 124 squarings, 12 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 1, 0),
            (5, 4, 7, 4), (6, 5, 14, 5), (7, 6, 28, 6), (8, 7, 1, 0),
            (9, 8, 57, 8), (10, 9, 3, 2), (10, 10, 4, 1), (10, 10, 4, 2),
        ]),
    ];
}

/// The field of 2^255 − 765 elements.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type P255 = ::field_core::Fp<P255Prime, 4>;

/// The constants of [`P255`].
#[derive(Clone, Copy, Debug)]
pub struct P255Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for P255Prime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x7ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffd03";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 4] = [
        0xfffffffffffffd03, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const RADIX: [u64; 4] = [
        0x00000000000005fa, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x000000000023b824, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const TWO_INV: [u64; 4] = [
        0xfffffffffffffe82, 0xffffffffffffffff, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const GENERATOR: [u64; 4] = [
        0x0000000000000002, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xfffffffffffffd02, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xfffffffffffffd02, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const DELTA: [u64; 4] = [
        0x0000000000000004, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xfffffffffffffd02, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xfffffffffffffd02, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 254 squarings, 13 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 60, 7),
            (9, 8, 120, 8), (10, 9, 2, 1), (10, 10, 3, 2), (10, 10, 2, 0),
            (10, 10, 8, 0),
        ]),
        // x^(-1/3): 253 squarings, 13 products
        (::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (2, 1, 4, 1), (3, 2, 4, 1), (4, 3, 12, 3),
            (5, 4, 4, 1), (6, 5, 28, 5), (7, 6, 56, 6), (8, 7, 4, 1),
            (9, 8, 116, 8), (10, 9, 12, 3), (10, 10, 3, 0), (10, 10, 7, 2),
            (10, 10, 1, 0),
        ]),
        // x^(-1/5): 254 squarings, 13 products
        (::field_core::define::Power::InverseRoot(5), &[
            (1, 0, 3, 0), (2, 1, 4, 1), (3, 2, 4, 1), (4, 3, 12, 3),
            (5, 4, 4, 1), (6, 5, 28, 5), (7, 6, 56, 6), (8, 7, 4, 1),
            (9, 8, 116, 8), (10, 9, 12, 3), (10, 10, 2, 0), (10, 10, 1, 0),
            (10, 10, 8, 0),
        ]),
        // x^(-1/7): 253 squarings, 13 products
        (::field_core::define::Power::InverseRoot(7), &[
            (1, 0, 1, 0), (2, 1, 3, 1), (3, 2, 6, 2), (4, 3, 3, 1),
            (5, 4, 15, 4), (6, 5, 30, 5), (7, 6, 60, 6), (8, 7, 120, 7),
            (9, 8, 3, 1), (9, 9, 2, 0), (9, 9, 3, 1), (9, 9, 3, 0),
            (9, 9, 4, 1),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 252 squarings, 12 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 60, 7),
            (9, 8, 120, 8), (10, 9, 2, 1), (10, 10, 3, 2), (10, 10, 2, 0),
            (10, 10, 6, 255),
        ]),
    ];
}

/// The base field of NIST P-384.
///
/// Its multiplicative generator is 19.
#[rustfmt::skip]
pub type P384 = ::field_core::Fp<P384Prime, 6>;

/// The constants of [`P384`].
#[derive(Clone, Copy, Debug)]
pub struct P384Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<6> for P384Prime {
    type Repr = ::field_core::Bytes<48>;
    const MODULUS_HEX: &'static str = "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 6] = [
        0x00000000ffffffff, 0xffffffff00000000, 0xfffffffffffffffe, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const RADIX: [u64; 6] = [
        0xffffffff00000001, 0x00000000ffffffff, 0x0000000000000001, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 6] = [
        0xfffffffe00000001, 0x0000000200000000, 0xfffffffe00000000, 0x0000000200000000,
        0x0000000000000001, 0x0000000000000000,
    ];
    const TWO_INV: [u64; 6] = [
        0x0000000080000000, 0x7fffffff80000000, 0xffffffffffffffff, 0xffffffffffffffff,
        0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const GENERATOR: [u64; 6] = [
        0x0000000000000013, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 6] = [
        0x00000000fffffffe, 0xffffffff00000000, 0xfffffffffffffffe, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 6] = [
        0x00000000fffffffe, 0xffffffff00000000, 0xfffffffffffffffe, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const DELTA: [u64; 6] = [
        0x0000000000000169, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 6] = [
        0x00000000fffffffe, 0xffffffff00000000, 0xfffffffffffffffe, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const SQRT_FACTOR: [u64; 6] = [
        0x0000000000000001, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 383 squarings, 15 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 3, 2),
            (9, 8, 63, 8), (10, 9, 126, 9), (11, 10, 3, 2), (11, 11, 3, 1),
            (11, 11, 30, 6), (11, 11, 94, 6), (11, 11, 2, 0),
        ]),
        // x^(-1/3): 386 squarings, 29 products
        (::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 12, 3),
            (5, 4, 6, 2), (6, 5, 30, 5), (7, 6, 60, 6), (8, 7, 120, 7),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 1, 1, 0), (12, 10, 1, 0),
            (13, 12, 1, 0), (14, 8, 2, 0), (14, 14, 12, 3), (14, 14, 5, 10),
            (14, 14, 5, 13), (14, 14, 5, 13), (14, 14, 5, 13), (14, 14, 5, 13),
            (14, 14, 5, 13), (14, 14, 5, 13), (14, 14, 60, 6), (14, 14, 5, 11),
            (14, 14, 5, 13), (14, 14, 5, 13), (14, 14, 5, 13), (14, 14, 5, 13),
            (14, 14, 5, 13), (14, 14, 5, 13),
        ]),
        // x^(-1/5): 385 squarings, 30 products
        (::field_core::define::Power::InverseRoot(5), &[
            (1, 0, 1, 0), (2, 1, 4, 1), (3, 2, 4, 1), (4, 3, 12, 3),
            (5, 4, 4, 1), (6, 5, 28, 5), (7, 6, 4, 1), (8, 7, 60, 7),
            (9, 8, 4, 1), (10, 9, 124, 9), (11, 10, 4, 1), (12, 1, 1, 0),
            (13, 12, 1, 0), (14, 13, 1, 0), (15, 11, 3, 0), (15, 15, 5, 13),
            (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 5, 14),
            (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 60, 7), (15, 15, 5, 12),
            (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 5, 14),
            (15, 15, 5, 14), (15, 15, 5, 14),
        ]),
        // x^(-1/7): 386 squarings, 34 products
        (::field_core::define::Power::InverseRoot(7), &[
            (1, 0, 1, 0), (2, 1, 2, 0), (3, 2, 1, 0), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 6, 3), (7, 6, 30, 6), (8, 7, 60, 7),
            (9, 8, 120, 8), (10, 0, 1, 255), (11, 1, 0, 10), (12, 0, 3, 0),
            (13, 2, 0, 10), (14, 9, 3, 1), (14, 14, 12, 4), (14, 14, 31, 6),
            (14, 14, 4, 11), (14, 14, 6, 12), (14, 14, 6, 12), (14, 14, 6, 12),
            (14, 14, 6, 12), (14, 14, 6, 12), (14, 14, 6, 12), (14, 14, 6, 12),
            (14, 14, 6, 12), (14, 14, 6, 12), (14, 14, 6, 12), (14, 14, 6, 13),
            (14, 14, 4, 13), (14, 14, 4, 13), (14, 14, 4, 13), (14, 14, 4, 13),
            (14, 14, 4, 13), (14, 14, 4, 13), (14, 14, 4, 13),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 381 squarings, 14 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 3, 2),
            (9, 8, 63, 8), (10, 9, 126, 9), (11, 10, 3, 2), (11, 11, 3, 1),
            (11, 11, 30, 6), (11, 11, 94, 6),
        ]),
    ];
}
