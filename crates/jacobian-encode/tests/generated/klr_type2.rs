// Written by `xtask gen-suite`. Do not edit.
// A new Jacobian over 2^127 − 801, by the second genus-2 map of Kammerer, Lercier and Renault.
// Source: This project; not reviewed. b is a root of the skew invariant, so the order is that of an
// elliptic quotient over F_p², which PARI counted

/// A hash function to a group of prime order. An element is 34 bytes.
#[derive(Clone, Copy, Debug)]
pub struct KlrType2;

#[rustfmt::skip]
#[allow(dead_code)]
impl KlrType2 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Genus2Type2<KlrType2Base> = ::jacobian_encode::Genus2Type2::from_constants(
        [
            KlrType2Base::from_hex("1"),
            KlrType2Base::from_hex("116"),
            KlrType2Base::from_hex("1"),
            KlrType2Base::from_hex("72f8c53e451fc094ec58a0fc1a793f52"),
            KlrType2Base::from_hex("35619cc84c6d37fae8bbba533111a58b"),
            KlrType2Base::from_hex("2"),
            KlrType2Base::from_hex("3ffffffffffffffffffffffffffffe70"),
        ],
        [
            KlrType2Base::from_hex("7ffffffffffffffffffffffffeb8274b"),
            KlrType2Base::from_hex("2a798cdece4b20145d1116b33bb96392"),
            KlrType2Base::from_hex("7fffffffffffffffffffffffffae077c"),
        ],
        [
            KlrType2Base::from_hex("261e53fa4cc4ae1eece7efb4f7bf2b97"),
            KlrType2Base::from_hex("5ce386de95f12ac1f4a988c60daae6aa"),
        ],
        [
            KlrType2Base::from_hex("147d59c"),
            KlrType2Base::from_hex("3dd7572c81bb43edf694ebc16a339e05"),
            KlrType2Base::from_hex("fd9714c1b54031a41d981d4d87649e2"),
            KlrType2Base::from_hex("2ab1c90c201ba9e2eba1177eb8f9082e"),
            KlrType2Base::from_hex("ac1f63d84f9e8825e88ed440"),
        ],
        Some(KlrType2Base::from_hex("6d72cc5c631c5eba3e1825a208ce9d97")),
        [
            KlrType2Base::from_hex("7a2a55d973738f371b11bba8b0e6adff"),
            KlrType2Base::from_hex("6cd2f18614f6917b353c5025d66f0d30"),
        ],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Genus2Type2<KlrType2Base> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for KlrType2 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for KlrType2 {
    const NAME: &'static str = "KlrType2";
    const SECURITY: usize = 128;
    type Output = KlrType2Element;
    type Affine = KlrType2Affine;
    type Mapped = ::jacobian_encode::Mapped<KlrType2Group>;
    type Scalar = KlrType2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<34>;
    type Field = KlrType2Base;
    type Inputs = [KlrType2Base; 2];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<128>;
    type GroupLaw = KlrType2Group;
    type MapToCurve = KlrType2;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::Genus2Model<KlrType2Base>> for KlrType2 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<KlrType2Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = KlrType2Base>,
    {
        let model = <KlrType2Group as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`KlrType2`].
///
/// An element's 34 bytes are two coefficients of u, and bits that fix v.
#[derive(Clone, Copy, Debug)]
pub struct KlrType2Group;

/// An element of [`KlrType2Group`].
#[rustfmt::skip]
pub type KlrType2Element = ::jacobian_encode::Element<KlrType2Group>;

/// An element of [`KlrType2Group`] in affine coordinates.
#[rustfmt::skip]
pub type KlrType2Affine = ::jacobian_encode::Affine<KlrType2Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::Genus2Model<KlrType2Base> = ::jacobian_encode::define::Genus2Model::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Large(KlrType2Base::from_hex("684")),
        ::jacobian_encode::define::Factor::Small(4),
        ::jacobian_encode::define::Factor::Large(KlrType2Base::from_hex("a9d04")),
        ::jacobian_encode::define::Factor::Large(KlrType2Base::from_hex("d08")),
        ::jacobian_encode::define::Factor::Large(KlrType2Base::from_hex("4be314f9147f0253b16283f069e506af")),
    ],
    [KlrType2Base::from_hex("0")],
    false,
    Some(KlrType2Base::from_hex("1")),
    false,
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for KlrType2Group {
    type Field = KlrType2Base;
    type Scalar = KlrType2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<34>;
    type Coordinates = ::jacobian_encode::Genus2Divisor<KlrType2Base>;
    type Model = ::jacobian_encode::define::Genus2Model<KlrType2Base>;
    type Format = ::jacobian_encode::define::Genus2Format<true>;
    type Map = KlrType2;
    const COFACTOR: &'static [u8] = &[0x0c];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                KlrType2Base::from_hex("58e0fe665cfd25ada40ad6884004e0ac"),
                KlrType2Base::from_hex("306c7c2e95de129d105cd24bdcd4a4a9"),
                KlrType2Base::from_hex("421b5c29fea4f8c832b7858e6bd75cd3"),
                KlrType2Base::from_hex("68c77c4adfc3cea56250714ce8c0ef93"),
                KlrType2Base::from_hex("1"),
                KlrType2Base::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<KlrType2Base> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for KlrType2Group {}

/// An element of a prime field of 127 bits.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type KlrType2Base = ::jacobian_encode::field_core::Fp<KlrType2BasePrime, 2>;

/// The constants of [`KlrType2Base`].
#[derive(Clone, Copy, Debug)]
pub struct KlrType2BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<2> for KlrType2BasePrime {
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

/// An element of a prime field of 251 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type KlrType2Scalar = ::jacobian_encode::field_core::Fp<KlrType2ScalarPrime, 4>;

/// The constants of [`KlrType2Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct KlrType2ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<4> for KlrType2ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x55555555555555555555555555555128dde239aeaf4dc513d9387794e3c40df";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x3d9387794e3c40df, 0x8dde239aeaf4dc51, 0x5555555555555512, 0x0555555555555555,
    ];
    const RADIX: [u64; 4] = [
        0x7456994154b3d630, 0x665952f3f216b0c4, 0x0000000000000c85, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x5d7dfdb024288b7a, 0xf8ae16fe69e11ef3, 0x7ae79be3c73feb42, 0x01825d70d98faf38,
    ];
    const TWO_INV: [u64; 4] = [
        0x3a2b4ca0aa59eb18, 0xb32ca979f90b5862, 0x0000000000000642, 0x0000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0x5d03cbc3fe1b8290, 0x330bf8dbd644124d, 0x0000000000002590, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xc93cee37f9886aaf, 0x2784d0a6f8de2b8c, 0x555555555555488d, 0x0555555555555555,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xc93cee37f9886aaf, 0x2784d0a6f8de2b8c, 0x555555555555488d, 0x0555555555555555,
    ];
    const DELTA: [u64; 4] = [
        0x170b634bfa5287b0, 0x9923ea9382cc36e8, 0x00000000000070b0, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xc93cee37f9886aaf, 0x2784d0a6f8de2b8c, 0x555555555555488d, 0x0555555555555555,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x7456994154b3d630, 0x665952f3f216b0c4, 0x0000000000000c85, 0x0000000000000000,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 253 squarings, 41 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 0),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 10, 1, 0), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 2, 0, 9), (15, 14, 0, 9), (16, 15, 0, 9),
            (17, 16, 0, 9), (18, 7, 2, 0), (18, 18, 6, 12), (18, 18, 5, 1),
            (18, 18, 8, 16), (18, 18, 5, 14), (18, 18, 5, 12), (18, 18, 5, 8),
            (18, 18, 5, 13), (18, 18, 6, 14), (18, 18, 6, 2), (18, 18, 5, 17),
            (18, 18, 7, 16), (18, 18, 5, 12), (18, 18, 6, 12), (18, 18, 6, 11),
            (18, 18, 6, 15), (18, 18, 5, 10), (18, 18, 7, 10), (18, 18, 5, 11),
            (18, 18, 5, 1), (18, 18, 5, 10), (18, 18, 6, 10), (18, 18, 5, 12),
            (18, 18, 8, 8), (18, 18, 6, 17),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 251 squarings, 41 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 0),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 10, 1, 0), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 2, 0, 9), (15, 14, 0, 9), (16, 15, 0, 9),
            (17, 16, 0, 9), (18, 7, 2, 0), (18, 18, 6, 12), (18, 18, 5, 1),
            (18, 18, 8, 16), (18, 18, 5, 14), (18, 18, 5, 12), (18, 18, 5, 8),
            (18, 18, 5, 13), (18, 18, 6, 14), (18, 18, 6, 2), (18, 18, 5, 17),
            (18, 18, 7, 16), (18, 18, 5, 12), (18, 18, 6, 12), (18, 18, 6, 11),
            (18, 18, 6, 15), (18, 18, 5, 10), (18, 18, 7, 10), (18, 18, 5, 11),
            (18, 18, 5, 1), (18, 18, 5, 10), (18, 18, 6, 10), (18, 18, 5, 12),
            (18, 18, 7, 0), (18, 18, 5, 14),
        ]),
    ];
}
