// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 11 bits, a logarithm takes about 2^5 steps.

::jacobian_encode::define_suite! {
    /// A hash function to a group of prime order. An element is 2 bytes.
    suite: Quintic,
    types: [QuinticGroup, QuinticElement, QuinticAffine],
    curve: ::jacobian_encode::UlasType2<QuinticBase> = ::jacobian_encode::UlasType2::new(
        5,
        QuinticBase::from_hex("1"),
        QuinticBase::from_hex("3"),
        QuinticBase::from_hex("2a"),
    ),
    model: ::jacobian_encode::define::Genus2Model<QuinticBase>,
    scalar: QuinticScalar,
    cofactor: &[0x02],
    hash: ::jacobian_encode::field_core::Sha256,
    security: 128,
    bytes: [u8; 2],
}

/// An element of a prime field of 6 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type QuinticBase = ::jacobian_encode::field_core::Fp<QuinticBasePrime, 1>;

/// The constants of [`QuinticBase`].
#[derive(Clone, Copy, Debug)]
pub struct QuinticBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for QuinticBasePrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x2b";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000002b];
    const RADIX: [u64; 1] = [0x0000000000000029];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000004];
    const TWO_INV: [u64; 1] = [0x000000000000002a];
    const GENERATOR: [u64; 1] = [0x0000000000000025];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000002];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000002];
    const DELTA: [u64; 1] = [0x0000000000000019];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000002];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000002];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 5 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 2, 0), (1, 1, 3, 0)]),
        // x^(-1/5): 4 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(5), &[(1, 0, 1, 0), (1, 1, 3, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 3 squarings, 1 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 2, 0), (1, 1, 1, 255)]),
    ];
}

/// An element of a prime field of 11 bits.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type QuinticScalar = ::jacobian_encode::field_core::Fp<QuinticScalarPrime, 1>;

/// The constants of [`QuinticScalar`].
#[derive(Clone, Copy, Debug)]
pub struct QuinticScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for QuinticScalarPrime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x445";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000000000000445];
    const RADIX: [u64; 1] = [0x00000000000000c7];
    const RADIX_SQUARED: [u64; 1] = [0x00000000000000fd];
    const TWO_INV: [u64; 1] = [0x0000000000000286];
    const GENERATOR: [u64; 1] = [0x00000000000003e3];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000227];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000021e];
    const DELTA: [u64; 1] = [0x0000000000000362];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000227];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000227];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 10 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 4, 0), (1, 1, 5, 0), (1, 1, 1, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 7 squarings, 1 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 4, 0), (1, 1, 3, 255)]),
    ];
}
