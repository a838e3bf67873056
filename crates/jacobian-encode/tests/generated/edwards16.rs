// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 7 bits, a logarithm takes about 2^3 steps.
// Warning: the embedding degree is small, 33: a pairing moves logarithms to a field of 331 bits.

/// A hash function to a group of prime order. An element is 2 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Edwards16;

#[rustfmt::skip]
#[allow(dead_code)]
impl Edwards16 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Edwards<Edwards16Base> = ::jacobian_encode::Edwards::from_constants(
        [
            Edwards16Base::from_hex("1"),
            Edwards16Base::from_hex("ba"),
        ],
        ::jacobian_encode::Elligator2::from_constants(
            [
                Edwards16Base::from_hex("4c"),
                Edwards16Base::from_hex("2d7"),
            ],
            [::jacobian_encode::define::Factor::Large(Edwards16Base::from_hex("4e"))],
            ::jacobian_encode::define::SqrtRatio {
                z: Edwards16Base::from_hex("406"),
                two_adicity: 1,
                unity: Edwards16Base::from_hex("406"),
                factor: Edwards16Base::from_hex("1"),
            },
        ),
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Edwards<Edwards16Base> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Edwards16 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Edwards16 {
    const NAME: &'static str = "Edwards16";
    const SECURITY: usize = 128;
    type Output = Edwards16Element;
    type Affine = Edwards16Affine;
    type Mapped = ::jacobian_encode::Mapped<Edwards16Group>;
    type Scalar = Edwards16Scalar;
    type Repr = [u8; 2];
    type Field = Edwards16Base;
    type Inputs = [Edwards16Base; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<36>;
    type GroupLaw = Edwards16Group;
    type MapToCurve = Edwards16;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::EdwardsModel<Edwards16Base>> for Edwards16 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<Edwards16Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = Edwards16Base>,
    {
        let model = <Edwards16Group as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Edwards16`].
///
/// An element's 2 bytes are those of RFC 8032.
#[derive(Clone, Copy, Debug)]
pub struct Edwards16Group;

/// An element of [`Edwards16Group`].
#[rustfmt::skip]
pub type Edwards16Element = ::jacobian_encode::Element<Edwards16Group>;

/// An element of [`Edwards16Group`] in affine coordinates.
#[rustfmt::skip]
pub type Edwards16Affine = ::jacobian_encode::Affine<Edwards16Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::EdwardsModel<Edwards16Base> = ::jacobian_encode::define::EdwardsModel::from_constants(
    [::jacobian_encode::define::Factor::Small(1)],
    [
        Edwards16Base::from_hex("ba"),
        Edwards16Base::from_hex("4c"),
        Edwards16Base::from_hex("4e"),
    ],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for Edwards16Group {
    type Field = Edwards16Base;
    type Scalar = Edwards16Scalar;
    type Repr = [u8; 2];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(Edwards16Base, Edwards16Base)>;
    type Model = ::jacobian_encode::define::EdwardsModel<Edwards16Base>;
    type Format = ::jacobian_encode::define::Rfc8032;
    type Map = Edwards16;
    const COFACTOR: &'static [u8] = &[0x10];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                Edwards16Base::from_hex("6f"),
                Edwards16Base::from_hex("204"),
                Edwards16Base::from_hex("1"),
                Edwards16Base::from_hex("23b"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<Edwards16Base> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for Edwards16Group {}

/// An element of a prime field of 11 bits.
///
/// Its multiplicative generator is 14.
#[rustfmt::skip]
pub type Edwards16Base = ::jacobian_encode::field_core::Fp<Edwards16BasePrime, 1>;

/// The constants of [`Edwards16Base`].
#[derive(Clone, Copy, Debug)]
pub struct Edwards16BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for Edwards16BasePrime {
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
        // x^((t - 1)/2), t the odd part of p - 1: 8 squarings, 1 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 8, 0)]),
    ];
}

/// An element of a prime field of 7 bits.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type Edwards16Scalar = ::jacobian_encode::field_core::Fp<Edwards16ScalarPrime, 1>;

/// The constants of [`Edwards16Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Edwards16ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for Edwards16ScalarPrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x43";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000000000000043];
    const RADIX: [u64; 1] = [0x0000000000000011];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000015];
    const TWO_INV: [u64; 1] = [0x000000000000002a];
    const GENERATOR: [u64; 1] = [0x0000000000000022];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000032];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000032];
    const DELTA: [u64; 1] = [0x0000000000000001];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000032];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000032];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 6 squarings, 1 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 6, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 4 squarings, 0 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 4, 255)]),
    ];
}
