// Written by `xtask gen-suite`. Do not edit.
// A new Jacobian over 2^127 − 801, by the first genus-2 map of Kammerer, Lercier and Renault.
// Source: This project; not reviewed. b is a root of the skew invariant, so the order is that of an
// elliptic quotient over F_p², which PARI counted

/// A hash function to a group of prime order. An element is 34 bytes.
#[derive(Clone, Copy, Debug)]
pub struct KlrType1;

#[rustfmt::skip]
#[allow(dead_code)]
impl KlrType1 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Genus2Type1<KlrType1Base> = ::jacobian_encode::Genus2Type1::from_constants(
        [
            KlrType1Base::from_hex("3e3"),
            KlrType1Base::from_hex("4e1b2c4bcc902833931be1105bb23b0"),
            KlrType1Base::from_hex("287d74787fb3507f6e72f2789605e42e"),
            KlrType1Base::from_hex("5b9189b01e8746a4d81a7b6ada0e34e1"),
        ],
        [
            KlrType1Base::from_hex("4f4468fc292cd116035122a3f29c4be7"),
            KlrType1Base::from_hex("3df122ffefb6ccfd33f4e0158c26d804"),
        ],
        [
            KlrType1Base::from_hex("15bcd349926addbf0140d17db4954fe1"),
            KlrType1Base::from_hex("bbf96e7025a4f1725324ee83cef818e"),
        ],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Genus2Type1<KlrType1Base> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for KlrType1 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for KlrType1 {
    const NAME: &'static str = "KlrType1";
    const SECURITY: usize = 128;
    type Output = KlrType1Element;
    type Affine = KlrType1Affine;
    type Mapped = ::jacobian_encode::Mapped<KlrType1Group>;
    type Scalar = KlrType1Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<34>;
    type Field = KlrType1Base;
    type Inputs = [KlrType1Base; 2];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<128>;
    type GroupLaw = KlrType1Group;
    type MapToCurve = KlrType1;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::Genus2Model<KlrType1Base>> for KlrType1 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<KlrType1Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = KlrType1Base>,
    {
        let model = <KlrType1Group as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`KlrType1`].
///
/// An element's 34 bytes are two coefficients of u, and bits that fix v.
#[derive(Clone, Copy, Debug)]
pub struct KlrType1Group;

/// An element of [`KlrType1Group`].
#[rustfmt::skip]
pub type KlrType1Element = ::jacobian_encode::Element<KlrType1Group>;

/// An element of [`KlrType1Group`] in affine coordinates.
#[rustfmt::skip]
pub type KlrType1Affine = ::jacobian_encode::Affine<KlrType1Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::Genus2Model<KlrType1Base> = ::jacobian_encode::define::Genus2Model::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(6),
        ::jacobian_encode::define::Factor::Large(KlrType1Base::from_hex("1761")),
        ::jacobian_encode::define::Factor::Large(KlrType1Base::from_hex("270d9625e6481419c98df0882dd97ad8")),
        ::jacobian_encode::define::Factor::Large(KlrType1Base::from_hex("7528c271b2d83c4d5ca9d1988a13da00")),
        ::jacobian_encode::define::Factor::Large(KlrType1Base::from_hex("7528c271b2d83c4d5ca9d1988a9bcf88")),
        ::jacobian_encode::define::Factor::Large(KlrType1Base::from_hex("270d9625e6481419c98df0882e615908")),
    ],
    [KlrType1Base::from_hex("1")],
    false,
    Some(KlrType1Base::from_hex("1")),
    true,
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for KlrType1Group {
    type Field = KlrType1Base;
    type Scalar = KlrType1Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<34>;
    type Coordinates = ::jacobian_encode::Genus2Divisor<KlrType1Base>;
    type Model = ::jacobian_encode::define::Genus2Model<KlrType1Base>;
    type Format = ::jacobian_encode::define::Genus2Format<true>;
    type Map = KlrType1;
    const COFACTOR: &'static [u8] = &[0x03];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                KlrType1Base::from_hex("4fc85d2d122d253381ffea706b3df3f0"),
                KlrType1Base::from_hex("54e6e0c22015df268c6803848ab5a363"),
                KlrType1Base::from_hex("2018a4df43403877d6b74143f3e7078c"),
                KlrType1Base::from_hex("2c68a19cf67774ac8195d504fe5c7441"),
                KlrType1Base::from_hex("1"),
                KlrType1Base::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<KlrType1Base> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for KlrType1Group {}

/// An element of a prime field of 127 bits.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type KlrType1Base = ::jacobian_encode::field_core::Fp<KlrType1BasePrime, 2>;

/// The constants of [`KlrType1Base`].
#[derive(Clone, Copy, Debug)]
pub struct KlrType1BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<2> for KlrType1BasePrime {
    type Repr = [u8; 16];
    const MODULUS_HEX: &'static str = "0x7ffffffffffffffffffffffffffffcdf";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 2] = [0xfffffffffffffcdf, 0x7fffffffffffffff];
    const RADIX: [u64; 2] = [0x0000000000000642, 0x0000000000000000];
    const RADIX_SQUARED: [u64; 2] = [0x0000000000272904, 0x0000000000000000];
    const TWO_INV: [u64; 2] = [0xfffffffffffffe70, 0x3fffffffffffffff];
    const GENERATOR: [u64; 2] = [0x0000000000000005, 0x0000000000000000];
    const ROOT_OF_UNITY: [u64; 2] = [0xfffffffffffffcde, 0x7fffffffffffffff];
    const ROOT_OF_UNITY_INV: [u64; 2] = [0xfffffffffffffcde, 0x7fffffffffffffff];
    const DELTA: [u64; 2] = [0x0000000000000019, 0x0000000000000000];
    const SQRT_UNITY: [u64; 2] = [0xfffffffffffffcde, 0x7fffffffffffffff];
    const SQRT_FACTOR: [u64; 2] = [0x0000000000000001, 0x0000000000000000];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 126 squarings, 13 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 1, 0),
            (5, 4, 7, 4), (6, 5, 14, 5), (7, 6, 28, 6), (8, 7, 1, 0),
            (9, 8, 57, 8), (10, 9, 3, 2), (10, 10, 4, 1), (10, 10, 4, 2),
            (10, 10, 2, 0),
        ]),
        // x^(-1/3): 126 squarings, 13 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 0),
            (9, 7, 4, 1), (9, 9, 4, 8), (9, 9, 3, 0), (9, 9, 2, 8),
            (9, 9, 2, 8),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 124 squarings, 12 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 1, 0),
            (5, 4, 7, 4), (6, 5, 14, 5), (7, 6, 28, 6), (8, 7, 1, 0),
            (9, 8, 57, 8), (10, 9, 3, 2), (10, 10, 4, 1), (10, 10, 4, 2),
        ]),
    ];
}

/// An element of a prime field of 253 bits.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type KlrType1Scalar = ::jacobian_encode::field_core::Fp<KlrType1ScalarPrime, 4>;

/// The constants of [`KlrType1Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct KlrType1ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<4> for KlrType1ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x1555555555555555555555555555544a99acef4bb0407655c1840916cef015b3";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0xc1840916cef015b3, 0x99acef4bb0407655, 0x555555555555544a, 0x1555555555555555,
    ];
    const RADIX: [u64; 4] = [
        0xedcf92ee4cbefb9c, 0xcbe4c873bcfa73fa, 0x0000000000000c80, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x567e181b4700ed5b, 0x0d681d708141bc11, 0xd08a7e048aabb19e, 0x0f4d4527037bb437,
    ];
    const TWO_INV: [u64; 4] = [
        0x76e7c977265f7dce, 0x65f26439de7d39fd, 0x0000000000000640, 0x0000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0xdb9f25dc997df738, 0x97c990e779f4e7f5, 0x0000000000001901, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xd3b4762882311a17, 0xcdc826d7f346025a, 0x55555555555547c9, 0x1555555555555555,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xd3b4762882311a17, 0xcdc826d7f346025a, 0x55555555555547c9, 0x1555555555555555,
    ];
    const DELTA: [u64; 4] = [
        0xb73e4bb932fbee70, 0x2f9321cef3e9cfeb, 0x0000000000003203, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xd3b4762882311a17, 0xcdc826d7f346025a, 0x55555555555547c9, 0x1555555555555555,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xd3b4762882311a17, 0xcdc826d7f346025a, 0x55555555555547c9, 0x1555555555555555,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 254 squarings, 39 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 0),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 10, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 7, 4, 1), (15, 15, 4, 0),
            (15, 15, 7, 2), (15, 15, 4, 8), (15, 15, 4, 8), (15, 15, 5, 12),
            (15, 15, 4, 8), (15, 15, 4, 12), (15, 15, 4, 13), (15, 15, 6, 12),
            (15, 15, 4, 12), (15, 15, 6, 0), (15, 15, 9, 8), (15, 15, 4, 12),
            (15, 15, 7, 2), (15, 15, 4, 10), (15, 15, 7, 8), (15, 15, 5, 0),
            (15, 15, 10, 11), (15, 15, 6, 1), (15, 15, 4, 12), (15, 15, 5, 10),
            (15, 15, 5, 14), (15, 15, 12, 2), (15, 15, 4, 12), (15, 15, 4, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 252 squarings, 38 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 0),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 10, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 7, 4, 1), (15, 15, 4, 0),
            (15, 15, 7, 2), (15, 15, 4, 8), (15, 15, 4, 8), (15, 15, 5, 12),
            (15, 15, 4, 8), (15, 15, 4, 12), (15, 15, 4, 13), (15, 15, 6, 12),
            (15, 15, 4, 12), (15, 15, 6, 0), (15, 15, 9, 8), (15, 15, 4, 12),
            (15, 15, 7, 2), (15, 15, 4, 10), (15, 15, 7, 8), (15, 15, 5, 0),
            (15, 15, 10, 11), (15, 15, 6, 1), (15, 15, 4, 12), (15, 15, 5, 10),
            (15, 15, 5, 14), (15, 15, 12, 2), (15, 15, 4, 12), (15, 15, 2, 255),
        ]),
    ];
}
