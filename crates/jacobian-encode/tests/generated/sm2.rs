// Written by `xtask gen-suite`. Do not edit.
// SM2 by the simplified SWU map. No standard fixes a map, so this takes the defaults.
// Source: GB/T 32918.5; RFC 8998

/// A hash function to a group of prime order. An element is 33 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Sm2;

#[rustfmt::skip]
#[allow(dead_code)]
impl Sm2 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Sswu<Sm2Base> = ::jacobian_encode::Sswu::from_constants(
        [
            Sm2Base::from_hex("fffffffeffffffffffffffffffffffffffffffff00000000fffffffffffffffc"),
            Sm2Base::from_hex("28e9fa9e9d9f5e344d5a9e4bcf6509a7f39789f515ab8f92ddbcbd414d940e93"),
        ],
        ::jacobian_encode::define::SqrtRatio {
            z: Sm2Base::from_hex("fffffffeffffffffffffffffffffffffffffffff00000000fffffffffffffff6"),
            two_adicity: 1,
            unity: Sm2Base::from_hex("fffffffeffffffffffffffffffffffffffffffff00000000fffffffffffffffe"),
            factor: Sm2Base::from_hex("3"),
        },
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Sswu<Sm2Base> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Sm2 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Sm2 {
    const NAME: &'static str = "Sm2";
    const SECURITY: usize = 128;
    type Output = Sm2Element;
    type Affine = Sm2Affine;
    type Mapped = ::jacobian_encode::Mapped<Sm2Group>;
    type Scalar = Sm2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<33>;
    type Field = Sm2Base;
    type Inputs = [Sm2Base; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<96>;
    type GroupLaw = Sm2Group;
    type MapToCurve = Sm2;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<Sm2Base>> for Sm2 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<Sm2Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = Sm2Base>,
    {
        let model = <Sm2Group as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Sm2`].
///
/// An element's 33 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct Sm2Group;

/// An element of [`Sm2Group`].
#[rustfmt::skip]
pub type Sm2Element = ::jacobian_encode::Element<Sm2Group>;

/// An element of [`Sm2Group`] in affine coordinates.
#[rustfmt::skip]
pub type Sm2Affine = ::jacobian_encode::Affine<Sm2Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<Sm2Base> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(-3),
    ],
    [Sm2Base::from_hex("28e9fa9e9d9f5e344d5a9e4bcf6509a7f39789f515ab8f92ddbcbd414d940e93")],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for Sm2Group {
    type Field = Sm2Base;
    type Scalar = Sm2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<33>;
    type Coordinates = ::jacobian_encode::subtle::CtOption<(Sm2Base, Sm2Base)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<Sm2Base>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Sm2;
    const COFACTOR: &'static [u8] = &[0x01];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                Sm2Base::from_hex("32c4ae2c1f1981195f9904466a39c9948fe30bbff2660be1715a4589334c74c7"),
                Sm2Base::from_hex("bc3736a2f4f6779c59bdcee36b692153d0a9877cc62a474002df32e52139f0a0"),
                Sm2Base::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<Sm2Base> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for Sm2Group {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for Sm2Group {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = ::jacobian_encode::field_core::Bytes<65>;
}

/// An element of a prime field of 256 bits.
///
/// Its multiplicative generator is 13.
#[rustfmt::skip]
pub type Sm2Base = ::jacobian_encode::field_core::Fp<Sm2BasePrime, 4>;

/// The constants of [`Sm2Base`].
#[derive(Clone, Copy, Debug)]
pub struct Sm2BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<4> for Sm2BasePrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0xfffffffeffffffffffffffffffffffffffffffff00000000ffffffffffffffff";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0xffffffffffffffff, 0xffffffff00000000, 0xffffffffffffffff, 0xfffffffeffffffff,
    ];
    const RADIX: [u64; 4] = [
        0x0000000000000001, 0x00000000ffffffff, 0x0000000000000000, 0x0000000100000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x0000000200000003, 0x00000002ffffffff, 0x0000000100000001, 0x0000000400000002,
    ];
    const TWO_INV: [u64; 4] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0x000000000000000d, 0x0000000cfffffff3, 0x0000000000000000, 0x0000000d00000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xfffffffffffffffe, 0xfffffffe00000001, 0xffffffffffffffff, 0xfffffffdffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xfffffffffffffffe, 0xfffffffe00000001, 0xffffffffffffffff, 0xfffffffdffffffff,
    ];
    const DELTA: [u64; 4] = [
        0x00000000000000a9, 0x000000a8ffffff57, 0x0000000000000000, 0x000000a900000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xfffffffffffffffe, 0xfffffffe00000001, 0xffffffffffffffff, 0xfffffffdffffffff,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x0000000000000001, 0x00000000ffffffff, 0x0000000000000000, 0x0000000100000000,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 255 squarings, 16 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 1, 0),
            (5, 4, 7, 4), (6, 5, 1, 0), (7, 6, 15, 6), (8, 7, 1, 0),
            (9, 8, 7, 3), (9, 9, 30, 7), (9, 9, 30, 7), (9, 9, 31, 8),
            (9, 9, 31, 8), (9, 9, 63, 8), (9, 9, 31, 8), (9, 9, 2, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 253 squarings, 15 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 1, 0),
            (5, 4, 7, 4), (6, 5, 1, 0), (7, 6, 15, 6), (8, 7, 1, 0),
            (9, 8, 7, 3), (9, 9, 30, 7), (9, 9, 30, 7), (9, 9, 31, 8),
            (9, 9, 31, 8), (9, 9, 63, 8), (9, 9, 31, 8),
        ]),
    ];
}

/// An element of a prime field of 256 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type Sm2Scalar = ::jacobian_encode::field_core::Fp<Sm2ScalarPrime, 4>;

/// The constants of [`Sm2Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Sm2ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<4> for Sm2ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0xfffffffeffffffffffffffffffffffff7203df6b21c6052b53bbf40939d54123";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x53bbf40939d54123, 0x7203df6b21c6052b, 0xffffffffffffffff, 0xfffffffeffffffff,
    ];
    const RADIX: [u64; 4] = [
        0xac440bf6c62abedd, 0x8dfc2094de39fad4, 0x0000000000000000, 0x0000000100000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x901192af7c114f20, 0x3464504ade6fa2fa, 0x620fc84c3affe0d4, 0x1eb5e412a22b3d3b,
    ];
    const TWO_INV: [u64; 4] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0x04cc23e452803c97, 0xa9f461be9aadf07e, 0x0000000000000001, 0x0000000300000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xa777e81273aa8246, 0xe407bed6438c0a56, 0xfffffffffffffffe, 0xfffffffdffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xa777e81273aa8246, 0xe407bed6438c0a56, 0xfffffffffffffffe, 0xfffffffdffffffff,
    ];
    const DELTA: [u64; 4] = [
        0x0e646bacf780b5c5, 0xfddd253bd009d17a, 0x0000000000000004, 0x0000000900000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xa777e81273aa8246, 0xe407bed6438c0a56, 0xfffffffffffffffe, 0xfffffffdffffffff,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xa777e81273aa8246, 0xe407bed6438c0a56, 0xfffffffffffffffe, 0xfffffffdffffffff,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 256 squarings, 40 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 2, 1), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 0, 1, 255), (7, 1, 0, 6), (8, 7, 0, 6),
            (9, 5, 1, 0), (9, 9, 6, 3), (9, 9, 25, 5), (9, 9, 24, 5),
            (9, 9, 24, 5), (9, 9, 24, 5), (9, 9, 4, 8), (9, 9, 3, 0),
            (9, 9, 11, 2), (9, 9, 5, 2), (9, 9, 3, 7), (9, 9, 3, 7),
            (9, 9, 3, 1), (9, 9, 3, 0), (9, 9, 7, 8), (9, 9, 5, 1),
            (9, 9, 9, 7), (9, 9, 5, 7), (9, 9, 3, 1), (9, 9, 4, 7),
            (9, 9, 5, 8), (9, 9, 4, 8), (9, 9, 7, 3), (9, 9, 2, 0),
            (9, 9, 7, 0), (9, 9, 3, 0), (9, 9, 5, 8), (9, 9, 5, 8),
            (9, 9, 4, 7), (9, 9, 4, 7), (9, 9, 6, 0), (9, 9, 3, 0),
            (9, 9, 5, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 254 squarings, 39 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 2, 1), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 0, 1, 255), (7, 1, 0, 6), (8, 7, 0, 6),
            (9, 5, 1, 0), (9, 9, 6, 3), (9, 9, 25, 5), (9, 9, 24, 5),
            (9, 9, 24, 5), (9, 9, 24, 5), (9, 9, 4, 8), (9, 9, 3, 0),
            (9, 9, 11, 2), (9, 9, 5, 2), (9, 9, 3, 7), (9, 9, 3, 7),
            (9, 9, 3, 1), (9, 9, 3, 0), (9, 9, 7, 8), (9, 9, 5, 1),
            (9, 9, 9, 7), (9, 9, 5, 7), (9, 9, 3, 1), (9, 9, 4, 7),
            (9, 9, 5, 8), (9, 9, 4, 8), (9, 9, 7, 3), (9, 9, 2, 0),
            (9, 9, 7, 0), (9, 9, 3, 0), (9, 9, 5, 8), (9, 9, 5, 8),
            (9, 9, 4, 7), (9, 9, 4, 7), (9, 9, 6, 0), (9, 9, 3, 0),
            (9, 9, 3, 255),
        ]),
    ];
}
