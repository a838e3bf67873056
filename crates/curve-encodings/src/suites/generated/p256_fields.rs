// Written by `cargo xtask codegen`. Do not edit.

/// The prime field of P256.
///
/// Its multiplicative generator is 6.
#[rustfmt::skip]
pub type P256Base = ::field_core::Fp<P256BasePrime, 4>;

/// The constants of [`P256Base`].
#[derive(Clone, Copy, Debug)]
pub struct P256BasePrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for P256BasePrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0xffffffffffffffff, 0x00000000ffffffff, 0x0000000000000000, 0xffffffff00000001,
    ];
    const RADIX: [u64; 4] = [
        0x0000000000000001, 0xffffffff00000000, 0xffffffffffffffff, 0x00000000fffffffe,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x0000000000000003, 0xfffffffbffffffff, 0xfffffffffffffffe, 0x00000004fffffffd,
    ];
    const TWO_INV: [u64; 4] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0x0000000000000006, 0xfffffffa00000000, 0xffffffffffffffff, 0x00000005fffffff9,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xfffffffffffffffe, 0x00000001ffffffff, 0x0000000000000000, 0xfffffffe00000002,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xfffffffffffffffe, 0x00000001ffffffff, 0x0000000000000000, 0xfffffffe00000002,
    ];
    const DELTA: [u64; 4] = [
        0x0000000000000024, 0xffffffdc00000000, 0xffffffffffffffff, 0x00000023ffffffdb,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xfffffffffffffffe, 0x00000001ffffffff, 0x0000000000000000, 0xfffffffe00000002,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x0000000000000001, 0xffffffff00000000, 0xffffffffffffffff, 0x00000000fffffffe,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 255 squarings, 13 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 5, 32, 0), (6, 6, 98, 1), (6, 6, 4, 2),
            (6, 6, 8, 3), (6, 6, 16, 4), (6, 6, 32, 5), (6, 6, 32, 5),
            (6, 6, 2, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 253 squarings, 12 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 5, 32, 0), (6, 6, 98, 1), (6, 6, 4, 2),
            (6, 6, 8, 3), (6, 6, 16, 4), (6, 6, 32, 5), (6, 6, 32, 5),
        ]),
    ];
}

/// The integers modulo the order of the P256 groups, with a big-endian `Repr`.
///
/// Its multiplicative generator is 7.
#[rustfmt::skip]
pub type P256Scalar = ::field_core::Fp<P256ScalarPrime, 4>;

/// The constants of [`P256Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct P256ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for P256ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0xf3b9cac2fc632551, 0xbce6faada7179e84, 0xffffffffffffffff, 0xffffffff00000000,
    ];
    const RADIX: [u64; 4] = [
        0x0c46353d039cdaaf, 0x4319055258e8617b, 0x0000000000000000, 0x00000000ffffffff,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x83244c95be79eea2, 0x4699799c49bd6fa6, 0x2845b2392b6bec59, 0x66e12d94f3d95620,
    ];
    const TWO_INV: [u64; 4] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0x55eb74ab1949fac9, 0xd5af25406e5aaa5d, 0x0000000000000001, 0x00000006fffffff9,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x1015708f7e368fe1, 0x31c6c5456ecc4511, 0x5281fe8998a19ea1, 0x0279089e10c63fe8,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xbf2e98750f84c5d9, 0x5cdd7decce23ceb7, 0x41de8f1fe4055922, 0xacfd865db4476645,
    ];
    const DELTA: [u64; 4] = [
        0xfa50fd7ea8c9d826, 0x1b7a5cdd780bd286, 0x000007ec0a726e7d, 0xa5057d805afa6446,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xee13cbf0ae014da0, 0x1b5202df147b8da0, 0xf3f71e2c5de1a823, 0x4edd25dcbbff9dec,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x93f03cc1e9b9d4d8, 0xb542cd8180ab848b, 0x6fc013c5ef1b2519, 0xef1fcfd720b653ad,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 256 squarings, 39 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 0, 1, 255), (7, 1, 0, 6), (8, 7, 0, 6),
            (9, 8, 0, 6), (10, 9, 0, 6), (11, 10, 0, 6), (12, 5, 33, 0),
            (12, 12, 32, 5), (12, 12, 32, 5), (12, 12, 5, 2), (12, 12, 5, 8),
            (12, 12, 6, 11), (12, 12, 4, 2), (12, 12, 4, 7), (12, 12, 5, 10),
            (12, 12, 5, 11), (12, 12, 5, 8), (12, 12, 4, 0), (12, 12, 5, 2),
            (12, 12, 4, 1), (12, 12, 4, 11), (12, 12, 5, 0), (12, 12, 6, 2),
            (12, 12, 5, 8), (12, 12, 4, 8), (12, 12, 4, 1), (12, 12, 4, 9),
            (12, 12, 5, 10), (12, 12, 8, 10), (12, 12, 4, 2), (12, 12, 5, 1),
            (12, 12, 5, 1), (12, 12, 6, 9), (12, 12, 4, 7), (12, 12, 6, 2),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 251 squarings, 38 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 0, 1, 255), (7, 1, 0, 6), (8, 7, 0, 6),
            (9, 8, 0, 6), (10, 9, 0, 6), (11, 10, 0, 6), (12, 5, 33, 0),
            (12, 12, 32, 5), (12, 12, 32, 5), (12, 12, 5, 2), (12, 12, 5, 8),
            (12, 12, 6, 11), (12, 12, 4, 2), (12, 12, 4, 7), (12, 12, 5, 10),
            (12, 12, 5, 11), (12, 12, 5, 8), (12, 12, 4, 0), (12, 12, 5, 2),
            (12, 12, 4, 1), (12, 12, 4, 11), (12, 12, 5, 0), (12, 12, 6, 2),
            (12, 12, 5, 8), (12, 12, 4, 8), (12, 12, 4, 1), (12, 12, 4, 9),
            (12, 12, 5, 10), (12, 12, 8, 10), (12, 12, 4, 2), (12, 12, 5, 1),
            (12, 12, 5, 1), (12, 12, 6, 9), (12, 12, 4, 7), (12, 12, 1, 255),
        ]),
    ];
}
