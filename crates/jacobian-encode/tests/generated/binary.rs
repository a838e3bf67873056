// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 7 bits, a logarithm takes about 2^3 steps.
// Warning: the embedding degree is small, 5: a pairing moves logarithms to a field of 36 bits.

::jacobian_encode::define_suite! {
    /// A hash function to a group of prime order. An element is 2 bytes.
    suite: Binary,
    types: [BinaryGroup, BinaryElement, BinaryAffine],
    curve: ::jacobian_encode::BinaryWeierstrass<BinaryBase> = ::jacobian_encode::BinaryWeierstrass::new(
        BinaryBase::from_hex("1"),
        BinaryBase::from_hex("1"),
    ),
    model: ::jacobian_encode::define::WeierstrassModel<BinaryBase>,
    scalar: BinaryScalar,
    cofactor: &[0x02],
    hash: ::jacobian_encode::field_core::Sha256,
    security: 128,
    bytes: [u8; 2],
    uncompressed: [u8; 3],
}

/// The binary field F₂\[z\]/(z^7 + z + 1).
#[rustfmt::skip]
pub type BinaryBase = ::jacobian_encode::field_core::Gf2n<BinaryBaseModulus, 1>;

/// The constants of [`BinaryBase`].
#[derive(Clone, Copy, Debug)]
pub struct BinaryBaseModulus;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Modulus for BinaryBaseModulus {
    type Repr = ::jacobian_encode::field_core::Bytes<1>;
    const DEGREE: usize = 7;
    const TERMS: &'static [usize] = &[1, 0];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 6 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (2, 2, 2, 1), (2, 2, 1, 255),
        ]),
        // x^(-1/3): 5 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(3), &[(1, 0, 2, 0), (1, 1, 2, 0), (1, 1, 1, 255)]),
    ];
}

/// An element of a prime field of 7 bits.
///
/// Its multiplicative generator is 7.
#[rustfmt::skip]
pub type BinaryScalar = ::jacobian_encode::field_core::Fp<BinaryScalarPrime, 1>;

/// The constants of [`BinaryScalar`].
#[derive(Clone, Copy, Debug)]
pub struct BinaryScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for BinaryScalarPrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x47";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000000000000047];
    const RADIX: [u64; 1] = [0x000000000000000a];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000001d];
    const TWO_INV: [u64; 1] = [0x0000000000000005];
    const GENERATOR: [u64; 1] = [0x0000000000000046];
    const ROOT_OF_UNITY: [u64; 1] = [0x000000000000003d];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000003d];
    const DELTA: [u64; 1] = [0x0000000000000040];
    const SQRT_UNITY: [u64; 1] = [0x000000000000003d];
    const SQRT_FACTOR: [u64; 1] = [0x000000000000000a];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 6 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 4, 0), (1, 1, 2, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 4 squarings, 1 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 4, 0)]),
    ];
}
