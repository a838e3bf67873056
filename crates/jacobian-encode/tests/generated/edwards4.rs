// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 8 bits, a logarithm takes about 2^4 steps.

/// A hash function to a group of prime order. An element is 2 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Edwards4;

#[rustfmt::skip]
#[allow(dead_code)]
impl Edwards4 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Edwards<Edwards4Base> = ::jacobian_encode::Edwards::from_constants(
        [
            Edwards4Base::from_hex("1"),
            Edwards4Base::from_hex("22"),
        ],
        ::jacobian_encode::Elligator2::from_constants(
            [
                Edwards4Base::from_hex("3da"),
                Edwards4Base::from_hex("2f4"),
            ],
            [::jacobian_encode::define::Factor::Small(-31)],
            ::jacobian_encode::define::SqrtRatio {
                z: Edwards4Base::from_hex("3fa"),
                two_adicity: 1,
                unity: Edwards4Base::from_hex("3fa"),
                factor: Edwards4Base::from_hex("3fa"),
            },
        ),
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Edwards<Edwards4Base> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Edwards4 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Edwards4 {
    const NAME: &'static str = "Edwards4";
    const SECURITY: usize = 128;
    type Output = Edwards4Element;
    type Affine = Edwards4Affine;
    type Mapped = ::jacobian_encode::Mapped<Edwards4Group>;
    type Scalar = Edwards4Scalar;
    type Repr = [u8; 2];
    type Field = Edwards4Base;
    type Inputs = [Edwards4Base; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<36>;
    type GroupLaw = Edwards4Group;
    type MapToCurve = Edwards4;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::EdwardsModel<Edwards4Base>> for Edwards4 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<Edwards4Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = Edwards4Base>,
    {
        let model = <Edwards4Group as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Edwards4`].
///
/// An element's 2 bytes are those of RFC 8032.
#[derive(Clone, Copy, Debug)]
pub struct Edwards4Group;

/// An element of [`Edwards4Group`].
#[rustfmt::skip]
pub type Edwards4Element = ::jacobian_encode::Element<Edwards4Group>;

/// An element of [`Edwards4Group`] in affine coordinates.
#[rustfmt::skip]
pub type Edwards4Affine = ::jacobian_encode::Affine<Edwards4Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::EdwardsModel<Edwards4Base> = ::jacobian_encode::define::EdwardsModel::from_constants(
    [::jacobian_encode::define::Factor::Small(1)],
    [
        Edwards4Base::from_hex("22"),
        Edwards4Base::from_hex("3da"),
        Edwards4Base::from_hex("3dc"),
    ],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for Edwards4Group {
    type Field = Edwards4Base;
    type Scalar = Edwards4Scalar;
    type Repr = [u8; 2];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(Edwards4Base, Edwards4Base)>;
    type Model = ::jacobian_encode::define::EdwardsModel<Edwards4Base>;
    type Format = ::jacobian_encode::define::Rfc8032;
    type Map = Edwards4;
    const COFACTOR: &'static [u8] = &[0x04];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                Edwards4Base::from_hex("af"),
                Edwards4Base::from_hex("2bc"),
                Edwards4Base::from_hex("1"),
                Edwards4Base::from_hex("dc"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<Edwards4Base> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for Edwards4Group {}

/// An element of a prime field of 10 bits.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type Edwards4Base = ::jacobian_encode::field_core::Fp<Edwards4BasePrime, 1>;

/// The constants of [`Edwards4Base`].
#[derive(Clone, Copy, Debug)]
pub struct Edwards4BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for Edwards4BasePrime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x3fb";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000003fb];
    const RADIX: [u64; 1] = [0x0000000000000159];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000335];
    const TWO_INV: [u64; 1] = [0x00000000000002aa];
    const GENERATOR: [u64; 1] = [0x00000000000002b2];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000002a2];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000002a2];
    const DELTA: [u64; 1] = [0x0000000000000169];
    const SQRT_UNITY: [u64; 1] = [0x00000000000002a2];
    const SQRT_FACTOR: [u64; 1] = [0x00000000000002a2];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 10 squarings, 5 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 1),
            (2, 2, 3, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 8 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 1),
            (2, 2, 1, 255),
        ]),
    ];
}

/// An element of a prime field of 8 bits.
///
/// Its multiplicative generator is 6.
#[rustfmt::skip]
pub type Edwards4Scalar = ::jacobian_encode::field_core::Fp<Edwards4ScalarPrime, 1>;

/// The constants of [`Edwards4Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Edwards4ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for Edwards4ScalarPrime {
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
        // x^((t - 1)/2), t the odd part of p - 1: 6 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 1, 255),
        ]),
    ];
}
