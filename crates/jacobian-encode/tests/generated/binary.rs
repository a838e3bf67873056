// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 7 bits, a logarithm takes about 2^3 steps.
// Warning: the embedding degree is small, 5: a pairing moves logarithms to a field of 36 bits.

/// A hash function to a group of prime order. An element is 2 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Binary;

#[rustfmt::skip]
#[allow(dead_code)]
impl Binary {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::BinaryWeierstrass<BinaryBase> = ::jacobian_encode::BinaryWeierstrass::from_constants(
        [
            BinaryBase::from_hex("1"),
            BinaryBase::from_hex("1"),
        ],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::BinaryWeierstrass<BinaryBase> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Binary {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Binary {
    const NAME: &'static str = "Binary";
    const SECURITY: usize = 128;
    type Output = BinaryElement;
    type Affine = BinaryAffine;
    type Mapped = ::jacobian_encode::Mapped<BinaryGroup>;
    type Scalar = BinaryScalar;
    type Repr = [u8; 2];
    type Field = ::jacobian_encode::field_core::fields::P127;
    type Inputs = [::jacobian_encode::field_core::fields::P127; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<2>;
    type GroupLaw = BinaryGroup;
    type MapToCurve = Binary;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<BinaryBase>> for Binary {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<BinaryGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = BinaryBase>,
    {
        let model = <BinaryGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Binary`].
///
/// An element's 2 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct BinaryGroup;

/// An element of [`BinaryGroup`].
#[rustfmt::skip]
pub type BinaryElement = ::jacobian_encode::Element<BinaryGroup>;

/// An element of [`BinaryGroup`] in affine coordinates.
#[rustfmt::skip]
pub type BinaryAffine = ::jacobian_encode::Affine<BinaryGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<BinaryBase> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
    ],
    [BinaryBase::from_hex("1")],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for BinaryGroup {
    type Field = BinaryBase;
    type Scalar = BinaryScalar;
    type Repr = [u8; 2];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(BinaryBase, BinaryBase)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<BinaryBase>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Binary;
    const COFACTOR: &'static [u8] = &[0x02];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                BinaryBase::from_hex("3f"),
                BinaryBase::from_hex("4f"),
                BinaryBase::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<BinaryBase> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for BinaryGroup {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for BinaryGroup {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = [u8; 3];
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
