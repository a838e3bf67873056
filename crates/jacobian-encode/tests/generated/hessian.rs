// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 5 bits, a logarithm takes about 2^2 steps.
// Warning: the embedding degree is small, 30: a pairing moves logarithms to a field of 240 bits.

::jacobian_encode::define_suite! {
    /// A hash function to a group of prime order. An element is 2 bytes.
    suite: Hessian,
    types: [HessianGroup, HessianElement, HessianAffine],
    curve: ::jacobian_encode::Hessian<HessianBase> = ::jacobian_encode::Hessian::new(
        HessianBase::from_hex("2"),
    ),
    model: ::jacobian_encode::define::HessianModel<HessianBase>,
    scalar: HessianScalar,
    cofactor: &[0x09],
    hash: ::jacobian_encode::field_core::Sha256,
    security: 128,
    bytes: [u8; 2],
}

/// An element of a prime field of 8 bits.
///
/// Its multiplicative generator is 6.
#[rustfmt::skip]
pub type HessianBase = ::jacobian_encode::field_core::Fp<HessianBasePrime, 1>;

/// The constants of [`HessianBase`].
#[derive(Clone, Copy, Debug)]
pub struct HessianBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for HessianBasePrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0xfb";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000000fb];
    const RADIX: [u64; 1] = [0x0000000000000045];
    const RADIX_SQUARED: [u64; 1] = [0x00000000000000f3];
    const TWO_INV: [u64; 1] = [0x00000000000000a0];
    const GENERATOR: [u64; 1] = [0x00000000000000a3];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000000b6];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000000b6];
    const DELTA: [u64; 1] = [0x00000000000000e1];
    const SQRT_UNITY: [u64; 1] = [0x00000000000000b6];
    const SQRT_FACTOR: [u64; 1] = [0x00000000000000b6];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 8 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 3, 0),
        ]),
        // x^(-1/3): 6 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(3), &[(1, 0, 2, 0), (1, 1, 3, 0), (1, 1, 1, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 6 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 1, 255),
        ]),
    ];
}

/// An element of a prime field of 5 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type HessianScalar = ::jacobian_encode::field_core::Fp<HessianScalarPrime, 1>;

/// The constants of [`HessianScalar`].
#[derive(Clone, Copy, Debug)]
pub struct HessianScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for HessianScalarPrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x1f";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000001f];
    const RADIX: [u64; 1] = [0x0000000000000010];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000008];
    const TWO_INV: [u64; 1] = [0x0000000000000008];
    const GENERATOR: [u64; 1] = [0x0000000000000011];
    const ROOT_OF_UNITY: [u64; 1] = [0x000000000000000f];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000000f];
    const DELTA: [u64; 1] = [0x0000000000000014];
    const SQRT_UNITY: [u64; 1] = [0x000000000000000f];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000010];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 4 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 1, 0), (1, 1, 1, 0), (1, 1, 2, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 2 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 1, 0), (1, 1, 1, 0)]),
    ];
}
