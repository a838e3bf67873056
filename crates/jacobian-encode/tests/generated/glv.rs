// Written by `xtask gen-suite`. Do not edit.
// Warning: the order is small: with 13 bits, a logarithm takes about 2^6 steps.

/// A hash function to a group of prime order. An element is 3 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Glv;

#[rustfmt::skip]
#[allow(dead_code)]
impl Glv {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Svdw<GlvBase> = ::jacobian_encode::Svdw::from_constants(
        [
            GlvBase::from_hex("0"),
            GlvBase::from_hex("2"),
            GlvBase::from_hex("fa2"),
        ],
        [::jacobian_encode::define::Factor::Small(0)],
        [
            GlvBase::from_hex("1"),
            GlvBase::from_hex("7d2"),
            GlvBase::from_hex("936"),
            GlvBase::from_hex("535"),
        ],
        ::jacobian_encode::define::SqrtRatio {
            z: GlvBase::from_hex("fa2"),
            two_adicity: 1,
            unity: GlvBase::from_hex("fa2"),
            factor: GlvBase::from_hex("fa2"),
        },
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Svdw<GlvBase> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Glv {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Glv {
    const NAME: &'static str = "Glv";
    const SECURITY: usize = 128;
    type Output = GlvElement;
    type Affine = GlvAffine;
    type Mapped = ::jacobian_encode::Mapped<GlvGroup>;
    type Scalar = GlvScalar;
    type Repr = [u8; 3];
    type Field = GlvBase;
    type Inputs = [GlvBase; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<36>;
    type GroupLaw = GlvGroup;
    type MapToCurve = Glv;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<GlvBase>> for Glv {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<GlvGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = GlvBase>,
    {
        let model = <GlvGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Glv`].
///
/// An element's 3 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct GlvGroup;

/// An element of [`GlvGroup`].
#[rustfmt::skip]
pub type GlvElement = ::jacobian_encode::Element<GlvGroup>;

/// An element of [`GlvGroup`] in affine coordinates.
#[rustfmt::skip]
pub type GlvAffine = ::jacobian_encode::Affine<GlvGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<GlvBase> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(0),
    ],
    [GlvBase::from_hex("2")],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for GlvGroup {
    type Field = GlvBase;
    type Scalar = GlvScalar;
    type Repr = [u8; 3];
    type Coordinates = ::jacobian_encode::subtle::CtOption<(GlvBase, GlvBase)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<GlvBase>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Glv;
    const COFACTOR: &'static [u8] = &[0x01];
    const ENDOMORPHISM: Option<&'static ::jacobian_encode::define::Endomorphism<'static, GlvBase>> = Some(&ENDOMORPHISM);

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                GlvBase::from_hex("1ae"),
                GlvBase::from_hex("c68"),
                GlvBase::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<GlvBase> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for GlvGroup {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for GlvGroup {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = [u8; 5];
}

#[rustfmt::skip]
const ENDOMORPHISM: ::jacobian_encode::define::Endomorphism<'static, GlvBase> = ::jacobian_encode::define::Endomorphism {
    conjugates: false,
    powers: &[[
            ::jacobian_encode::define::Factor::Large(GlvBase::from_hex("336")),
            ::jacobian_encode::define::Factor::Small(1),
        ]],
    lattice: ::jacobian_encode::define::Lattice {
        bits: 6,
        basis: &[
            &[0x0000000000000023],
            &[0xffffffffffffffd9],
            &[0x000000000000004a],
            &[0x0000000000000023],
        ],
        shares: &[
            &[0x03dc6164b1998017, 0x022df4ea6442021e],
            &[0x12ee40a366cf9d5c, 0x026db9226fb74430],
        ],
    },
};

/// An element of a prime field of 12 bits.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type GlvBase = ::jacobian_encode::field_core::Fp<GlvBasePrime, 1>;

/// The constants of [`GlvBase`].
#[derive(Clone, Copy, Debug)]
pub struct GlvBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for GlvBasePrime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0xfa3";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000000000000fa3];
    const RADIX: [u64; 1] = [0x0000000000000beb];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000065a];
    const TWO_INV: [u64; 1] = [0x0000000000000dc7];
    const GENERATOR: [u64; 1] = [0x0000000000000833];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000003b8];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000003b8];
    const DELTA: [u64; 1] = [0x00000000000000c3];
    const SQRT_UNITY: [u64; 1] = [0x00000000000003b8];
    const SQRT_FACTOR: [u64; 1] = [0x00000000000003b8];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 12 squarings, 5 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 0),
            (2, 2, 5, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 10 squarings, 4 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 0),
            (2, 2, 3, 255),
        ]),
    ];
}

/// An element of a prime field of 13 bits.
///
/// Its multiplicative generator is 12.
#[rustfmt::skip]
pub type GlvScalar = ::jacobian_encode::field_core::Fp<GlvScalarPrime, 1>;

/// The constants of [`GlvScalar`].
#[derive(Clone, Copy, Debug)]
pub struct GlvScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<1> for GlvScalarPrime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x100f";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000100f];
    const RADIX: [u64; 1] = [0x0000000000000844];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000241];
    const TWO_INV: [u64; 1] = [0x0000000000000422];
    const GENERATOR: [u64; 1] = [0x00000000000002d6];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000007cb];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000007cb];
    const DELTA: [u64; 1] = [0x00000000000001ea];
    const SQRT_UNITY: [u64; 1] = [0x00000000000007cb];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000844];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 12 squarings, 3 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[(1, 0, 9, 0), (1, 1, 1, 0), (1, 1, 2, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 10 squarings, 2 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 9, 0), (1, 1, 1, 0)]),
    ];
}
