// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 5 bits, a logarithm takes about 2^2 steps.
// Warning: the embedding degree is small, 18: a pairing moves logarithms to a field of 143 bits.

/// A hash function to a group of prime order. An element is 2 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Montgomery;

#[rustfmt::skip]
#[allow(dead_code)]
impl Montgomery {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Elligator2<MontgomeryBase> = ::jacobian_encode::Elligator2::from_constants(
        [
            MontgomeryBase::from_hex("b"),
            MontgomeryBase::from_hex("45"),
        ],
        [::jacobian_encode::define::Factor::Small(7)],
        ::jacobian_encode::define::SqrtRatio {
            z: MontgomeryBase::from_hex("7"),
            two_adicity: 4,
            unity: MontgomeryBase::from_hex("6f"),
            factor: MontgomeryBase::from_hex("51"),
        },
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Elligator2<MontgomeryBase> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Montgomery {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Montgomery {
    const NAME: &'static str = "Montgomery";
    const SECURITY: usize = 128;
    type Output = MontgomeryElement;
    type Affine = MontgomeryAffine;
    type Mapped = ::jacobian_encode::Mapped<MontgomeryGroup>;
    type Scalar = MontgomeryScalar;
    type Repr = [u8; 2];
    type Field = MontgomeryBase;
    type Inputs = [MontgomeryBase; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<34>;
    type GroupLaw = MontgomeryGroup;
    type MapToCurve = Montgomery;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<MontgomeryBase>> for Montgomery {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<MontgomeryGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = MontgomeryBase>,
    {
        let model = <MontgomeryGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Montgomery`].
///
/// An element's 2 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct MontgomeryGroup;

/// An element of [`MontgomeryGroup`].
#[rustfmt::skip]
pub type MontgomeryElement = ::jacobian_encode::Element<MontgomeryGroup>;

/// An element of [`MontgomeryGroup`] in affine coordinates.
#[rustfmt::skip]
pub type MontgomeryAffine = ::jacobian_encode::Affine<MontgomeryGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<MontgomeryBase> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(7),
        ::jacobian_encode::define::Factor::Small(11),
        ::jacobian_encode::define::Factor::Small(1),
    ],
    [MontgomeryBase::from_hex("0")],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for MontgomeryGroup {
    type Field = MontgomeryBase;
    type Scalar = MontgomeryScalar;
    type Repr = [u8; 2];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(MontgomeryBase, MontgomeryBase)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<MontgomeryBase>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Montgomery;
    const COFACTOR: &'static [u8] = &[0x0c];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                MontgomeryBase::from_hex("25"),
                MontgomeryBase::from_hex("c4"),
                MontgomeryBase::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<MontgomeryBase> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for MontgomeryGroup {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for MontgomeryGroup {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = [u8; 3];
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
