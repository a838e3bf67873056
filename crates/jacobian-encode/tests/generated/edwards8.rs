// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 7 bits, a logarithm takes about 2^3 steps.
// Warning: the embedding degree is small, 42: a pairing moves logarithms to a field of 420 bits.

/// A hash function to a group of prime order. An element is 2 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Edwards8;

#[rustfmt::skip]
#[allow(dead_code)]
impl Edwards8 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Edwards<Edwards8Base> = ::jacobian_encode::Edwards::from_constants(
        [
            Edwards8Base::from_hex("3fc"),
            Edwards8Base::from_hex("52"),
        ],
        ::jacobian_encode::Elligator2::from_constants(
            [
                Edwards8Base::from_hex("20f"),
                Edwards8Base::from_hex("2e9"),
            ],
            [::jacobian_encode::define::Factor::Large(Edwards8Base::from_hex("1ec"))],
            ::jacobian_encode::define::SqrtRatio {
                z: Edwards8Base::from_hex("2"),
                two_adicity: 2,
                unity: Edwards8Base::from_hex("176"),
                factor: Edwards8Base::from_hex("286"),
            },
        ),
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Edwards<Edwards8Base> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Edwards8 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Edwards8 {
    const NAME: &'static str = "Edwards8";
    const SECURITY: usize = 128;
    type Output = Edwards8Element;
    type Affine = Edwards8Affine;
    type Mapped = ::jacobian_encode::Mapped<Edwards8Group>;
    type Scalar = Edwards8Scalar;
    type Repr = [u8; 2];
    type Field = Edwards8Base;
    type Inputs = [Edwards8Base; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<36>;
    type GroupLaw = Edwards8Group;
    type MapToCurve = Edwards8;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::EdwardsModel<Edwards8Base>> for Edwards8 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<Edwards8Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = Edwards8Base>,
    {
        let model = <Edwards8Group as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Edwards8`].
///
/// An element's 2 bytes are those of RFC 8032.
#[derive(Clone, Copy, Debug)]
pub struct Edwards8Group;

/// An element of [`Edwards8Group`].
#[rustfmt::skip]
pub type Edwards8Element = ::jacobian_encode::Element<Edwards8Group>;

/// An element of [`Edwards8Group`] in affine coordinates.
#[rustfmt::skip]
pub type Edwards8Affine = ::jacobian_encode::Affine<Edwards8Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::EdwardsModel<Edwards8Base> = ::jacobian_encode::define::EdwardsModel::from_constants(
    [::jacobian_encode::define::Factor::Small(-1)],
    [
        Edwards8Base::from_hex("52"),
        Edwards8Base::from_hex("20f"),
        Edwards8Base::from_hex("1ec"),
    ],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for Edwards8Group {
    type Field = Edwards8Base;
    type Scalar = Edwards8Scalar;
    type Repr = [u8; 2];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(Edwards8Base, Edwards8Base)>;
    type Model = ::jacobian_encode::define::EdwardsModel<Edwards8Base>;
    type Format = ::jacobian_encode::define::Rfc8032;
    type Map = Edwards8;
    const COFACTOR: &'static [u8] = &[0x08];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                Edwards8Base::from_hex("32f"),
                Edwards8Base::from_hex("b7"),
                Edwards8Base::from_hex("1"),
                Edwards8Base::from_hex("4f"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<Edwards8Base> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for Edwards8Group {}

/// An element of a prime field of 10 bits.
///
/// Its multiplicative generator is 10.
#[rustfmt::skip]
pub type Edwards8Base = ::jacobian_encode::field_core::Fp<Edwards8BasePrime, 1>;

/// The constants of [`Edwards8Base`].
#[derive(Clone, Copy, Debug)]
pub struct Edwards8BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for Edwards8BasePrime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x3fd";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000003fd];
    const RADIX: [u64; 1] = [0x00000000000001b1];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000286];
    const TWO_INV: [u64; 1] = [0x00000000000002d7];
    const GENERATOR: [u64; 1] = [0x00000000000000f6];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000270];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000018d];
    const DELTA: [u64; 1] = [0x00000000000003c0];
    const SQRT_UNITY: [u64; 1] = [0x000000000000018d];
    const SQRT_FACTOR: [u64; 1] = [0x00000000000001b1];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 10 squarings, 5 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 1),
            (2, 2, 3, 1),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 7 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 1),
        ]),
    ];
}

/// An element of a prime field of 7 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type Edwards8Scalar = ::jacobian_encode::field_core::Fp<Edwards8ScalarPrime, 1>;

/// The constants of [`Edwards8Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Edwards8ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for Edwards8ScalarPrime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x7f";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000007f];
    const RADIX: [u64; 1] = [0x0000000000000002];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000004];
    const TWO_INV: [u64; 1] = [0x0000000000000001];
    const GENERATOR: [u64; 1] = [0x0000000000000006];
    const ROOT_OF_UNITY: [u64; 1] = [0x000000000000007d];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000007d];
    const DELTA: [u64; 1] = [0x0000000000000012];
    const SQRT_UNITY: [u64; 1] = [0x000000000000007d];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000002];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 7 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 5 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1)]),
    ];
}
