// Written by `cargo xtask codegen`. Do not edit.

/// The prime field of Bn254.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type Bn254Base = ::field_core::Fp<Bn254BasePrime, 4>;

/// The constants of [`Bn254Base`].
#[derive(Clone, Copy, Debug)]
pub struct Bn254BasePrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Bn254BasePrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x3c208c16d87cfd47, 0x97816a916871ca8d, 0xb85045b68181585d, 0x30644e72e131a029,
    ];
    const RADIX: [u64; 4] = [
        0xd35d438dc58f0d9d, 0x0a78eb28f5c70b3d, 0x666ea36f7879462c, 0x0e0a77c19a07df2f,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0xf32cfc5b538afa89, 0xb5e71911d44501fb, 0x47ab1eff0a417ff6, 0x06d89f71cab8351f,
    ];
    const TWO_INV: [u64; 4] = [
        0x87bee7d24f060572, 0xd0fd2add2f1c6ae5, 0x8f5f7492fcfd4f44, 0x1f37631a3d9cbfac,
    ];
    const GENERATOR: [u64; 4] = [
        0x7a17caa950ad28d7, 0x1f6ac17ae15521b9, 0x334bea4e696bd284, 0x2a1f6744ce179d8e,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x68c3488912edefaa, 0x8d087f6872aabf4f, 0x51e1a24709081231, 0x2259d6b14729c0fa,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0x68c3488912edefaa, 0x8d087f6872aabf4f, 0x51e1a24709081231, 0x2259d6b14729c0fa,
    ];
    const DELTA: [u64; 4] = [
        0xf60647ce410d7ff7, 0x2f3d6f4dd31bd011, 0x2943337e3940c6d1, 0x1d9598e8a7e39857,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0x68c3488912edefaa, 0x8d087f6872aabf4f, 0x51e1a24709081231, 0x2259d6b14729c0fa,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xd35d438dc58f0d9d, 0x0a78eb28f5c70b3d, 0x666ea36f7879462c, 0x0e0a77c19a07df2f,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 255 squarings, 52 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 11, 0, 2),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 8, 1, 0), (16, 1, 7, 1),
            (16, 16, 7, 9), (16, 16, 5, 4), (16, 16, 5, 4), (16, 16, 7, 12),
            (16, 16, 9, 10), (16, 16, 7, 7), (16, 16, 8, 0), (16, 16, 5, 5),
            (16, 16, 5, 12), (16, 16, 7, 3), (16, 16, 10, 9), (16, 16, 6, 14),
            (16, 16, 5, 7), (16, 16, 8, 1), (16, 16, 7, 0), (16, 16, 5, 6),
            (16, 16, 9, 12), (16, 16, 6, 13), (16, 16, 5, 8), (16, 16, 10, 6),
            (16, 16, 6, 11), (16, 16, 7, 9), (16, 16, 5, 7), (16, 16, 7, 4),
            (16, 16, 6, 4), (16, 16, 7, 11), (16, 16, 7, 7), (16, 16, 6, 8),
            (16, 16, 5, 0), (16, 16, 6, 0), (16, 16, 5, 1), (16, 16, 9, 6),
            (16, 16, 6, 14), (16, 16, 9, 15), (16, 16, 7, 15), (16, 16, 5, 11),
            (16, 16, 6, 3),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 252 squarings, 53 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 11, 0, 2),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 14, 0, 2), (16, 15, 0, 2),
            (17, 1, 7, 1), (17, 17, 7, 9), (17, 17, 5, 4), (17, 17, 5, 4),
            (17, 17, 7, 12), (17, 17, 9, 10), (17, 17, 7, 7), (17, 17, 8, 0),
            (17, 17, 5, 5), (17, 17, 5, 12), (17, 17, 7, 3), (17, 17, 10, 9),
            (17, 17, 6, 14), (17, 17, 5, 7), (17, 17, 8, 1), (17, 17, 7, 0),
            (17, 17, 5, 6), (17, 17, 9, 12), (17, 17, 6, 13), (17, 17, 5, 8),
            (17, 17, 10, 6), (17, 17, 6, 11), (17, 17, 7, 9), (17, 17, 5, 7),
            (17, 17, 7, 4), (17, 17, 6, 4), (17, 17, 7, 11), (17, 17, 7, 7),
            (17, 17, 6, 8), (17, 17, 5, 0), (17, 17, 6, 0), (17, 17, 5, 1),
            (17, 17, 9, 6), (17, 17, 6, 14), (17, 17, 9, 16), (17, 17, 5, 4),
            (17, 17, 5, 15), (17, 17, 6, 9),
        ]),
    ];
}

/// The integers modulo the order of the Bn254 groups, with a little-endian `Repr`.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type Bn254Scalar = ::field_core::Fp<Bn254ScalarPrime, 4>;

/// The constants of [`Bn254Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Bn254ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Bn254ScalarPrime {
    type Repr = [u8; 32];
    const LITTLE_ENDIAN: bool = true;
    const MODULUS_HEX: &'static str = "0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x43e1f593f0000001, 0x2833e84879b97091, 0xb85045b68181585d, 0x30644e72e131a029,
    ];
    const RADIX: [u64; 4] = [
        0xac96341c4ffffffb, 0x36fc76959f60cd29, 0x666ea36f7879462e, 0x0e0a77c19a07df2f,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x1bb8e645ae216da7, 0x53fe3ab1e35c59e3, 0x8c49833d53bb8085, 0x0216d0b17f4e44a5,
    ];
    const TWO_INV: [u64; 4] = [
        0x783c14d81ffffffe, 0xaf982f6f0c8d1edd, 0x8f5f7492fcfd4f45, 0x1f37631a3d9cbfac,
    ];
    const GENERATOR: [u64; 4] = [
        0x1b0d0ef99fffffe6, 0xeaba68a3a32a913f, 0x47d8eb76d8dd0689, 0x15d0085520f5bbc3,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x636e735580d13d9c, 0xa22bf3742445ffd6, 0x56452ac01eb203d8, 0x1860ef942963f9e7,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0x89bcc016584bb683, 0xe8d9887f0164a50c, 0x755e95cb795eda3d, 0x0f572b871323b130,
    ];
    const DELTA: [u64; 4] = [
        0xb1132acfdd0ede60, 0xbb4b2bd501254442, 0xb3559919ba247a31, 0x1a7adfe2c8b1068c,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0x31e59096c5c4e847, 0x4349f7ae87574cfa, 0xf390f7fe48648508, 0x1b92afd6c5de5a77,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x86eb3da9ee8384ae, 0x65d2f8bbd7abc735, 0x9dde8b36f2890bb5, 0x1ea331cf04fb9ae5,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 255 squarings, 55 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 6, 1, 0), (12, 11, 0, 2),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 14, 0, 2), (16, 1, 7, 1),
            (16, 16, 7, 9), (16, 16, 5, 4), (16, 16, 5, 4), (16, 16, 7, 11),
            (16, 16, 9, 10), (16, 16, 7, 7), (16, 16, 8, 0), (16, 16, 5, 5),
            (16, 16, 5, 11), (16, 16, 7, 3), (16, 16, 10, 9), (16, 16, 6, 13),
            (16, 16, 5, 7), (16, 16, 8, 1), (16, 16, 7, 0), (16, 16, 5, 6),
            (16, 16, 5, 0), (16, 16, 6, 14), (16, 16, 5, 3), (16, 16, 6, 0),
            (16, 16, 5, 10), (16, 16, 5, 14), (16, 16, 8, 5), (16, 16, 6, 1),
            (16, 16, 5, 12), (16, 16, 5, 11), (16, 16, 7, 11), (16, 16, 8, 5),
            (16, 16, 6, 3), (16, 16, 9, 15), (16, 16, 6, 1), (16, 16, 5, 14),
            (16, 16, 6, 12), (16, 16, 6, 8), (16, 16, 5, 11), (16, 16, 5, 15),
            (16, 16, 5, 15), (16, 16, 5, 15), (16, 16, 5, 15), (16, 16, 5, 15),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 225 squarings, 49 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 1, 6, 0), (9, 9, 4, 5), (9, 9, 4, 0), (9, 9, 5, 4),
            (9, 9, 4, 1), (9, 9, 4, 5), (9, 9, 4, 4), (9, 9, 5, 0),
            (9, 9, 4, 1), (9, 9, 7, 7), (9, 9, 10, 3), (9, 9, 4, 1),
            (9, 9, 4, 4), (9, 9, 7, 3), (9, 9, 6, 0), (9, 9, 6, 3),
            (9, 9, 4, 6), (9, 9, 5, 7), (9, 9, 8, 1), (9, 9, 7, 0),
            (9, 9, 5, 6), (9, 9, 7, 3), (9, 9, 4, 7), (9, 9, 5, 3),
            (9, 9, 7, 1), (9, 9, 5, 4), (9, 9, 4, 7), (9, 9, 8, 5),
            (9, 9, 7, 4), (9, 9, 4, 5), (9, 9, 4, 6), (9, 9, 4, 5),
            (9, 9, 4, 4), (9, 9, 8, 5), (9, 9, 6, 3), (9, 9, 5, 0),
            (9, 9, 4, 8), (9, 9, 5, 0), (9, 9, 4, 8), (9, 9, 5, 6),
            (9, 9, 6, 5), (9, 9, 4, 8),
        ]),
    ];
}
