// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 5 bits, a logarithm takes about 2^2 steps.
// Warning: the embedding degree is small, 18: a pairing moves logarithms to a field of 137 bits.

/// A hash function to a group of prime order. An element is 2 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Svdw;

#[rustfmt::skip]
#[allow(dead_code)]
impl Svdw {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Svdw<SvdwBase> = ::jacobian_encode::Svdw::from_constants(
        [
            SvdwBase::from_hex("0"),
            SvdwBase::from_hex("2"),
            SvdwBase::from_hex("1"),
        ],
        [::jacobian_encode::define::Factor::Small(0)],
        [
            SvdwBase::from_hex("3"),
            SvdwBase::from_hex("60"),
            SvdwBase::from_hex("32"),
            SvdwBase::from_hex("bd"),
        ],
        ::jacobian_encode::define::SqrtRatio {
            z: SvdwBase::from_hex("2f"),
            two_adicity: 6,
            unity: SvdwBase::from_hex("b6"),
            factor: SvdwBase::from_hex("56"),
        },
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Svdw<SvdwBase> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Svdw {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Svdw {
    const NAME: &'static str = "Svdw";
    const SECURITY: usize = 200;
    type Output = SvdwElement;
    type Affine = SvdwAffine;
    type Mapped = ::jacobian_encode::Mapped<SvdwGroup>;
    type Scalar = SvdwScalar;
    type Repr = [u8; 2];
    type Field = SvdwBase;
    type Inputs = [SvdwBase; 1];
    type Hash = ::jacobian_encode::field_core::Sha512;
    type Expansion = ::jacobian_encode::field_core::Bytes<52>;
    type GroupLaw = SvdwGroup;
    type MapToCurve = Svdw;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<SvdwBase>> for Svdw {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<SvdwGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = SvdwBase>,
    {
        let model = <SvdwGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Svdw`].
///
/// An element's 2 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct SvdwGroup;

/// An element of [`SvdwGroup`].
#[rustfmt::skip]
pub type SvdwElement = ::jacobian_encode::Element<SvdwGroup>;

/// An element of [`SvdwGroup`] in affine coordinates.
#[rustfmt::skip]
pub type SvdwAffine = ::jacobian_encode::Affine<SvdwGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<SvdwBase> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(0),
    ],
    [SvdwBase::from_hex("2")],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for SvdwGroup {
    type Field = SvdwBase;
    type Scalar = SvdwScalar;
    type Repr = [u8; 2];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(SvdwBase, SvdwBase)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<SvdwBase>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Svdw;
    const COFACTOR: &'static [u8] = &[0x09];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                SvdwBase::from_hex("4b"),
                SvdwBase::from_hex("41"),
                SvdwBase::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<SvdwBase> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for SvdwGroup {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for SvdwGroup {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = [u8; 3];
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
