// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 5 bits, a logarithm takes about 2^2 steps.
// Warning: the embedding degree is small, 18: a pairing moves logarithms to a field of 143 bits.

::jacobian_encode::define_suite! {
    /// A hash function to a group of prime order. An element is 2 bytes.
    suite: Montgomery,
    types: [MontgomeryGroup, MontgomeryElement, MontgomeryAffine],
    curve: ::jacobian_encode::Elligator2<MontgomeryBase> = ::jacobian_encode::Elligator2::new(
        MontgomeryBase::from_hex("b"),
        MontgomeryBase::from_hex("7"),
        MontgomeryBase::from_hex("7"),
    ),
    model: ::jacobian_encode::define::WeierstrassModel<MontgomeryBase>,
    scalar: MontgomeryScalar,
    cofactor: &[0x0c],
    hash: ::jacobian_encode::field_core::Sha256,
    security: 128,
    bytes: [u8; 2],
    uncompressed: [u8; 3],
}

/// An element of a prime field of 8 bits.
///
/// Its multiplicative generator is 7.
#[rustfmt::skip]
pub type MontgomeryBase = ::jacobian_encode::field_core::Fp<MontgomeryBasePrime, 1>;

/// The constants of [`MontgomeryBase`].
#[derive(Clone, Copy, Debug)]
pub struct MontgomeryBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for MontgomeryBasePrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0xf1";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000000f1];
    const RADIX: [u64; 1] = [0x00000000000000e1];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000000f];
    const TWO_INV: [u64; 1] = [0x00000000000000e9];
    const GENERATOR: [u64; 1] = [0x0000000000000081];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000098];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000000e6];
    const DELTA: [u64; 1] = [0x0000000000000064];
    const SQRT_UNITY: [u64; 1] = [0x00000000000000e6];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000010];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 8 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 3, 1), (2, 2, 2, 1),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 2 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 1, 0), (1, 1, 1, 0)]),
    ];
}

/// An element of a prime field of 5 bits.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type MontgomeryScalar = ::jacobian_encode::field_core::Fp<MontgomeryScalarPrime, 1>;

/// The constants of [`MontgomeryScalar`].
#[derive(Clone, Copy, Debug)]
pub struct MontgomeryScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for MontgomeryScalarPrime {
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
