// Written by `xtask gen-suite`. Do not edit.
// G2 of a toy Barreto–Naehrig curve.
// Warning: the order is small: with 39 bits, a logarithm takes about 2^19 steps.
// Warning: the embedding degree is small, 6: a pairing moves logarithms to a field of 459 bits.
// Warning: the cofactor is unproved: the Hasse–Weil bounds allow others, and the field is too large
// to try every point; `count` may confirm it.

/// A hash function to a group of prime order. An element is 11 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Bn;

#[rustfmt::skip]
#[allow(dead_code)]
impl Bn {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Svdw<::jacobian_encode::field_core::Fp2<BnBase>> = ::jacobian_encode::Svdw::from_constants(
        [
            ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("0"),
                c1: BnBase::from_hex("0"),
            },
            ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("f"),
                c1: BnBase::from_hex("1"),
            },
            ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("4"),
                c1: BnBase::from_hex("0"),
            },
        ],
        [::jacobian_encode::define::Factor::Small(0)],
        [
            ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("4f"),
                c1: BnBase::from_hex("1"),
            },
            ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("4bacf925b7"),
                c1: BnBase::from_hex("0"),
            },
            ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("377bf0c18"),
                c1: BnBase::from_hex("103d7fa557"),
            },
            ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("2c24e6ab50"),
                c1: BnBase::from_hex("64e6a187a"),
            },
        ],
        ::jacobian_encode::define::SqrtRatio {
            z: ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("2dfd838fa4"),
                c1: BnBase::from_hex("2d219f60f9"),
            },
            two_adicity: 4,
            unity: ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("0"),
                c1: BnBase::from_hex("2f10b48fca"),
            },
            factor: ::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("3b4a772111"),
                c1: BnBase::from_hex("b1a5d1e76"),
            },
        },
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Svdw<::jacobian_encode::field_core::Fp2<BnBase>> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Bn {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Bn {
    const NAME: &'static str = "Bn";
    const SECURITY: usize = 128;
    type Output = BnElement;
    type Affine = BnAffine;
    type Mapped = ::jacobian_encode::Mapped<BnGroup>;
    type Scalar = BnScalar;
    type Repr = [u8; 11];
    type Field = BnBase;
    type Inputs = [BnBase; 2];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<84>;
    type GroupLaw = BnGroup;
    type MapToCurve = Bn;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<::jacobian_encode::field_core::Fp2<BnBase>>> for Bn {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<BnGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = ::jacobian_encode::field_core::Fp2<BnBase>>,
    {
        let model = <BnGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Bn`].
///
/// An element's 11 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct BnGroup;

/// An element of [`BnGroup`].
#[rustfmt::skip]
pub type BnElement = ::jacobian_encode::Element<BnGroup>;

/// An element of [`BnGroup`] in affine coordinates.
#[rustfmt::skip]
pub type BnAffine = ::jacobian_encode::Affine<BnGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<::jacobian_encode::field_core::Fp2<BnBase>> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(0),
    ],
    [::jacobian_encode::field_core::Fp2 {
        c0: BnBase::from_hex("f"),
        c1: BnBase::from_hex("1"),
    }],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for BnGroup {
    type Field = ::jacobian_encode::field_core::Fp2<BnBase>;
    type Scalar = BnScalar;
    type Repr = [u8; 11];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(::jacobian_encode::field_core::Fp2<BnBase>, ::jacobian_encode::field_core::Fp2<BnBase>)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<::jacobian_encode::field_core::Fp2<BnBase>>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Bn;
    const COFACTOR: &'static [u8] = &[
        0x4b, 0xad, 0x01, 0xd5, 0x19,
    ];
    const ENDOMORPHISM: Option<&'static ::jacobian_encode::define::Endomorphism<'static, ::jacobian_encode::field_core::Fp2<BnBase>>> = Some(&ENDOMORPHISM);

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                ::jacobian_encode::field_core::Fp2 {
                    c0: BnBase::from_hex("160c70c426"),
                    c1: BnBase::from_hex("42d29ff38f"),
                },
                ::jacobian_encode::field_core::Fp2 {
                    c0: BnBase::from_hex("2ee4a19c36"),
                    c1: BnBase::from_hex("15594b122a"),
                },
                ::jacobian_encode::field_core::Fp2 {
                    c0: BnBase::from_hex("1"),
                    c1: BnBase::from_hex("0"),
                },
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<::jacobian_encode::field_core::Fp2<BnBase>> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for BnGroup {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for BnGroup {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = [u8; 21];
}

#[rustfmt::skip]
const ENDOMORPHISM: ::jacobian_encode::define::Endomorphism<'static, ::jacobian_encode::field_core::Fp2<BnBase>> = ::jacobian_encode::define::Endomorphism {
    conjugates: true,
    powers: &[
        [
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("13e21473a6"),
                c1: BnBase::from_hex("16b4f1fb3d"),
            }),
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("1393d66d69"),
                c1: BnBase::from_hex("10f175dd7e"),
            }),
        ],
        [
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("4b8d860e43"),
                c1: BnBase::from_hex("0"),
            }),
            ::jacobian_encode::define::Factor::Small(-1),
        ],
        [
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("13afb7040f"),
                c1: BnBase::from_hex("40a7478618"),
            }),
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: BnBase::from_hex("381922b850"),
                c1: BnBase::from_hex("3abb83483b"),
            }),
        ],
    ],
    lattice: ::jacobian_encode::define::Lattice {
        bits: 10,
        basis: &[
            &[0x0000000000000268],
            &[0x0000000000000135],
            &[0xfffffffffffffecc],
            &[0x0000000000000134],
            &[0x0000000000000134],
            &[0xfffffffffffffecc],
            &[0x0000000000000134],
            &[0x0000000000000269],
            &[0x0000000000000135],
            &[0x0000000000000134],
            &[0x0000000000000134],
            &[0xfffffffffffffd98],
            &[0x0000000000000269],
            &[0xfffffffffffffecc],
            &[0xfffffffffffffecb],
            &[0xfffffffffffffecc],
        ],
        shares: &[
            &[0xfca1616eee9f4535, 0x00235922d5f9dc14],
            &[0xaf2566063a292733, 0x002376906b3f6341],
            &[0x888d2913b08ba846, 0x0023769892795e23],
            &[0x9109aa9ed5288682, 0x0023768c59536778],
        ],
    },
};

/// An element of a prime field of 39 bits.
///
/// Its multiplicative generator is 10.
#[rustfmt::skip]
pub type BnBase = ::jacobian_encode::field_core::Fp<BnBasePrime, 1>;

/// The constants of [`BnBase`].
#[derive(Clone, Copy, Debug)]
pub struct BnBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for BnBasePrime {
    type Repr = [u8; 5];
    const MODULUS_HEX: &'static str = "0x4bacf925b9";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000004bacf925b9];
    const RADIX: [u64; 1] = [0x00000010fc33c774];
    const RADIX_SQUARED: [u64; 1] = [0x00000001431f0dda];
    const TWO_INV: [u64; 1] = [0x000000087e19e3ba];
    const GENERATOR: [u64; 1] = [0x0000001280137f16];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000003193a901e6];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000001dc904427];
    const DELTA: [u64; 1] = [0x0000000a48e27446];
    const SQRT_UNITY: [u64; 1] = [0x00000001dc904427];
    const SQRT_FACTOR: [u64; 1] = [0x0000003ab0c55e45];
    const I_SQUARED: Option<::jacobian_encode::field_core::define::Factor<[u64; 1]>> = Some(::jacobian_encode::field_core::define::Factor::Small(-5));
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 39 squarings, 13 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 2, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 3, 1, 0), (7, 4, 4, 3), (7, 7, 4, 1),
            (7, 7, 4, 4), (7, 7, 4, 6), (7, 7, 6, 4), (7, 7, 5, 1),
            (7, 7, 4, 5), (7, 7, 4, 3),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 35 squarings, 12 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 2, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 3, 1, 0), (7, 4, 4, 3), (7, 7, 4, 1),
            (7, 7, 4, 4), (7, 7, 4, 6), (7, 7, 6, 4), (7, 7, 5, 1),
            (7, 7, 4, 5),
        ]),
    ];
}

/// An element of a prime field of 39 bits.
///
/// Its multiplicative generator is 17.
#[rustfmt::skip]
pub type BnScalar = ::jacobian_encode::field_core::Fp<BnScalarPrime, 1>;

/// The constants of [`BnScalar`].
#[derive(Clone, Copy, Debug)]
pub struct BnScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for BnScalarPrime {
    type Repr = [u8; 5];
    const MODULUS_HEX: &'static str = "0x4bacf07659";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000004bacf07659];
    const RADIX: [u64; 1] = [0x0000002e77566f89];
    const RADIX_SQUARED: [u64; 1] = [0x0000003b49d5bbd0];
    const TWO_INV: [u64; 1] = [0x0000003d122372f1];
    const GENERATOR: [u64; 1] = [0x000000212b58c89f];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000002dd29816d0];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000b7c30c7e1];
    const DELTA: [u64; 1] = [0x00000007d1bcff1b];
    const SQRT_UNITY: [u64; 1] = [0x0000004030bfae78];
    const SQRT_FACTOR: [u64; 1] = [0x0000003825bad1bf];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 38 squarings, 13 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 4, 1, 0), (8, 5, 4, 4),
            (8, 8, 5, 6), (8, 8, 6, 7), (8, 8, 7, 1), (8, 8, 4, 6),
            (8, 8, 5, 3), (8, 8, 4, 4),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 34 squarings, 12 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 4, 1, 0), (8, 5, 4, 4),
            (8, 8, 5, 6), (8, 8, 6, 7), (8, 8, 7, 1), (8, 8, 4, 6),
            (8, 8, 5, 3),
        ]),
    ];
}
