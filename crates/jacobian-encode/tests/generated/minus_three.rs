// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 11 bits, a logarithm takes about 2^5 steps.

/// A hash function to a group of prime order. An element is 3 bytes.
#[derive(Clone, Copy, Debug)]
pub struct MinusThree;

#[rustfmt::skip]
#[allow(dead_code)]
impl MinusThree {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Weierstrass<MinusThreeBase> = ::jacobian_encode::Weierstrass::from_constants(
        [
            MinusThreeBase::from_hex("404"),
            MinusThreeBase::from_hex("1"),
        ],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Weierstrass<MinusThreeBase> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for MinusThree {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for MinusThree {
    const NAME: &'static str = "MinusThree";
    const SECURITY: usize = 128;
    type Output = MinusThreeElement;
    type Affine = MinusThreeAffine;
    type Mapped = ::jacobian_encode::Mapped<MinusThreeGroup>;
    type Scalar = MinusThreeScalar;
    type Repr = [u8; 3];
    type Field = MinusThreeBase;
    type Inputs = [MinusThreeBase; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<36>;
    type GroupLaw = MinusThreeGroup;
    type MapToCurve = MinusThree;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<MinusThreeBase>> for MinusThree {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<MinusThreeGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = MinusThreeBase>,
    {
        let model = <MinusThreeGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`MinusThree`].
///
/// An element's 3 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct MinusThreeGroup;

/// An element of [`MinusThreeGroup`].
#[rustfmt::skip]
pub type MinusThreeElement = ::jacobian_encode::Element<MinusThreeGroup>;

/// An element of [`MinusThreeGroup`] in affine coordinates.
#[rustfmt::skip]
pub type MinusThreeAffine = ::jacobian_encode::Affine<MinusThreeGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<MinusThreeBase> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(-3),
    ],
    [MinusThreeBase::from_hex("1")],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for MinusThreeGroup {
    type Field = MinusThreeBase;
    type Scalar = MinusThreeScalar;
    type Repr = [u8; 3];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(MinusThreeBase, MinusThreeBase)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<MinusThreeBase>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = MinusThree;
    const COFACTOR: &'static [u8] = &[0x01];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                MinusThreeBase::from_hex("65"),
                MinusThreeBase::from_hex("ad"),
                MinusThreeBase::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<MinusThreeBase> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for MinusThreeGroup {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for MinusThreeGroup {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = [u8; 5];
}

/// An element of a prime field of 11 bits.
///
/// Its multiplicative generator is 14.
#[rustfmt::skip]
pub type MinusThreeBase = ::jacobian_encode::field_core::Fp<MinusThreeBasePrime, 1>;

/// The constants of [`MinusThreeBase`].
#[derive(Clone, Copy, Debug)]
pub struct MinusThreeBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for MinusThreeBasePrime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x407";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000000000000407];
    const RADIX: [u64; 1] = [0x0000000000000329];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000033b];
    const TWO_INV: [u64; 1] = [0x0000000000000398];
    const GENERATOR: [u64; 1] = [0x00000000000003f8];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000000de];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000000de];
    const DELTA: [u64; 1] = [0x0000000000000335];
    const SQRT_UNITY: [u64; 1] = [0x00000000000000de];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000329];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 10 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 8, 0), (1, 1, 2, 0)]),
        // x^(-1/3): 8 squarings, 5 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (1, 1, 2, 0), (1, 1, 2, 0), (1, 1, 1, 0),
            (1, 1, 1, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 8 squarings, 1 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 8, 0)]),
    ];
}

/// An element of a prime field of 11 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type MinusThreeScalar = ::jacobian_encode::field_core::Fp<MinusThreeScalarPrime, 1>;

/// The constants of [`MinusThreeScalar`].
#[derive(Clone, Copy, Debug)]
pub struct MinusThreeScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for MinusThreeScalarPrime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x40f";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000040f];
    const RADIX: [u64; 1] = [0x0000000000000031];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000143];
    const TWO_INV: [u64; 1] = [0x0000000000000220];
    const GENERATOR: [u64; 1] = [0x0000000000000093];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000003de];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000003de];
    const DELTA: [u64; 1] = [0x00000000000001b9];
    const SQRT_UNITY: [u64; 1] = [0x00000000000003de];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000031];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 10 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 7, 0), (1, 1, 1, 0), (1, 1, 2, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 8 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 7, 0), (1, 1, 1, 0)]),
    ];
}
