// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 8 bits, a logarithm takes about 2^4 steps.

::jacobian_encode::define_suite! {
    /// A hash function to a group of prime order. An element is 2 bytes.
    suite: Sextic,
    types: [SexticGroup, SexticElement, SexticAffine],
    curve: ::jacobian_encode::Quasiquadratic<SexticBase> = ::jacobian_encode::Quasiquadratic::new(
        3,
        SexticBase::from_hex("1"),
        SexticBase::from_hex("b"),
    ),
    model: ::jacobian_encode::define::Genus2Model<SexticBase>,
    scalar: SexticScalar,
    cofactor: &[0x0c],
    hash: ::jacobian_encode::field_core::Sha256,
    security: 128,
    bytes: [u8; 2],
}

/// An element of a prime field of 6 bits.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type SexticBase = ::jacobian_encode::field_core::Fp<SexticBasePrime, 1>;

/// The constants of [`SexticBase`].
#[derive(Clone, Copy, Debug)]
pub struct SexticBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for SexticBasePrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x2f";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000002f];
    const RADIX: [u64; 1] = [0x0000000000000019];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000000e];
    const TWO_INV: [u64; 1] = [0x0000000000000024];
    const GENERATOR: [u64; 1] = [0x000000000000001f];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000016];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000016];
    const DELTA: [u64; 1] = [0x000000000000000e];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000016];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000019];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 5 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 2, 0), (2, 1, 3, 1)]),
        // x^(-1/3): 3 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(3), &[(1, 0, 1, 0), (2, 1, 2, 1)]),
        // x^((t - 1)/2), t the odd part of p - 1: 3 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 2, 0), (1, 1, 1, 0)]),
    ];
}

/// An element of a prime field of 8 bits.
///
/// Its multiplicative generator is 19.
#[rustfmt::skip]
pub type SexticScalar = ::jacobian_encode::field_core::Fp<SexticScalarPrime, 1>;

/// The constants of [`SexticScalar`].
#[derive(Clone, Copy, Debug)]
pub struct SexticScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for SexticScalarPrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0xbf";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000000bf];
    const RADIX: [u64; 1] = [0x000000000000001a];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000067];
    const TWO_INV: [u64; 1] = [0x000000000000000d];
    const GENERATOR: [u64; 1] = [0x0000000000000070];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000000a5];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000000a5];
    const DELTA: [u64; 1] = [0x000000000000001b];
    const SQRT_UNITY: [u64; 1] = [0x00000000000000a5];
    const SQRT_FACTOR: [u64; 1] = [0x000000000000001a];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 8 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 3, 1), (2, 2, 2, 1), (2, 2, 2, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 6 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 1, 0), (2, 0, 3, 1), (2, 2, 2, 1)]),
    ];
}
