// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 5 bits, a logarithm takes about 2^2 steps.
// Warning: the embedding degree is small, 18: a pairing moves logarithms to a field of 137 bits.

::jacobian_encode::define_suite! {
    /// A hash function to a group of prime order. An element is 2 bytes.
    suite: Svdw,
    types: [SvdwGroup, SvdwElement, SvdwAffine],
    curve: ::jacobian_encode::Svdw<SvdwBase> = ::jacobian_encode::Svdw::new(
        SvdwBase::from_hex("0"),
        SvdwBase::from_hex("2"),
        SvdwBase::from_hex("1"),
    ),
    model: ::jacobian_encode::define::WeierstrassModel<SvdwBase>,
    scalar: SvdwScalar,
    cofactor: &[0x09],
    hash: ::jacobian_encode::field_core::Sha512,
    security: 200,
    bytes: [u8; 2],
    uncompressed: [u8; 3],
}

/// An element of a prime field of 8 bits.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type SvdwBase = ::jacobian_encode::field_core::Fp<SvdwBasePrime, 1>;

/// The constants of [`SvdwBase`].
#[derive(Clone, Copy, Debug)]
pub struct SvdwBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for SvdwBasePrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0xc1";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000000c1];
    const RADIX: [u64; 1] = [0x0000000000000054];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000006c];
    const TWO_INV: [u64; 1] = [0x000000000000002a];
    const GENERATOR: [u64; 1] = [0x0000000000000022];
    const ROOT_OF_UNITY: [u64; 1] = [0x000000000000004e];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000087];
    const DELTA: [u64; 1] = [0x000000000000006c];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000094];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000064];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 8 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 3, 1), (2, 2, 2, 1), (2, 2, 2, 1),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 0 squarings, 0 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 0, 255)]),
    ];
}

/// An element of a prime field of 5 bits.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type SvdwScalar = ::jacobian_encode::field_core::Fp<SvdwScalarPrime, 1>;

/// The constants of [`SvdwScalar`].
#[derive(Clone, Copy, Debug)]
pub struct SvdwScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for SvdwScalarPrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x13";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000000000000013];
    const RADIX: [u64; 1] = [0x0000000000000011];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000004];
    const TWO_INV: [u64; 1] = [0x0000000000000012];
    const GENERATOR: [u64; 1] = [0x000000000000000f];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000002];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000002];
    const DELTA: [u64; 1] = [0x000000000000000b];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000002];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000002];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 4 squarings, 1 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 4, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 2 squarings, 0 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 2, 255)]),
    ];
}
