// Written by `cargo xtask codegen`. Do not edit.

// Its preset is `xtask/presets/builtin/cp8-g2.toml`.

use super::{Cp8Base, Cp8Scalar};

/// `cp8-g2`: the Jacobian of y² = x⁵ + 9x over a field of 543 bits, which is the second group of
/// the pairing on CP8-544. That curve has had little review.
///
/// ```
/// use jacobian_encode::{Dst, Suite, group::GroupEncoding, suites::Cp8G2};
///
/// let element = Cp8G2::hash(b"alice", &Dst::new(b"MYAPP-V01-CS01")?);
/// assert_eq!(Cp8G2::from_slice(element.to_bytes().as_ref())?, element);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Cp8G2;

impl Cp8G2 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: crate::Hyperelliptic<Cp8Base, 6> = crate::Hyperelliptic::from_constants(
        [
            Cp8Base::from_hex("0"),
            Cp8Base::from_hex("9"),
            Cp8Base::from_hex("0"),
            Cp8Base::from_hex("0"),
            Cp8Base::from_hex("0"),
            Cp8Base::from_hex("1"),
        ],
        crate::define::SqrtRatio {
            z: Cp8Base::from_hex("4388bcbbe43ee3fc231f4aa8919d8447b4614d2c0cd25d9c7393c038f519b4da738605d005da37e1b2d364aa6e4ab6ddc8a0b33d1595b1cd6378d436d9c2c683c808acc6"),
            two_adicity: 3,
            unity: Cp8Base::from_hex("6370db02f6f168d9e96ca32ae756c1c0b64c6653eed9e7ae5aaefc5699a41a0a6f6fff273faecd93c3d2c667259879080c6d416effdbd5a11f8973c01550934a4808350f"),
            factor: Cp8Base::from_hex("77754cb2267df8c60fd6eb49e6ec40a79c2c6a15ca353d5bc051960c0a968f67fd5ba5928cfad1bf716771361ac78b3b2e30f5f209d17018a64b3446cb9f21a15af3b0a"),
        },
        [
            Cp8Base::from_hex("2"),
            Cp8Base::from_hex("3049eec4d047963f5116df7340e6ff7cd0ef45133663284b11412c33c93380c698974c7205c965a23998cef26facf49a7ffce90f5483466f2999fd6818aebfdf28c23f81"),
        ],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> crate::Hyperelliptic<Cp8Base, 6> {
        Self::CURVE
    }
}

impl crate::define::Sealed for Cp8G2 {}

impl crate::Suite for Cp8G2 {
    const NAME: &'static str = "cp8-g2";
    const SECURITY: usize = 128;
    type Output = Cp8G2Element;
    type Affine = Cp8G2Affine;
    type Mapped = crate::Mapped<Cp8G2Group>;
    type Scalar = Cp8Scalar;
    type Repr = ::field_core::Bytes<138>;
    type Field = Cp8Base;
    type Inputs = [Cp8Base; 2];
    type Hash = ::field_core::Sha256;
    type Expansion = ::field_core::Bytes<336>;
    type GroupLaw = Cp8G2Group;
    type MapToCurve = Cp8G2;
}

impl crate::define::MapToCurve<crate::define::Genus2Model<Cp8Base, crate::define::Glv<'static, crate::define::Automorphism<Cp8Base>>>> for Cp8G2 {
    fn map_and_add<L>(inputs: &[L]) -> crate::define::ProjectivePoint<Cp8G2Group, L>
    where
        L: crate::define::Lanes<Scalar = Cp8Base>,
    {
        let model = <Cp8G2Group as crate::define::GroupParams>::model();
        crate::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }

    fn map_and_add_hashed<L>(inputs: crate::define::HashedInputs<'_, L>) -> crate::define::ProjectivePoint<Cp8G2Group, L>
    where
        L: crate::define::Lanes<Scalar = Cp8Base>,
    {
        let model = <Cp8G2Group as crate::define::GroupParams>::model();
        crate::define::CurveModel::sum_of_hashed_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Cp8G2`].
///
/// An element's 138 bytes are two coefficients of u, and bits that fix v.
#[derive(Clone, Copy, Debug)]
pub struct Cp8G2Group;

/// An element of [`Cp8G2Group`].
pub type Cp8G2Element = crate::Element<Cp8G2Group>;

/// An element of [`Cp8G2Group`] in affine coordinates.
pub type Cp8G2Affine = crate::Affine<Cp8G2Group>;

pub(crate) const MODEL: crate::define::Genus2Model<Cp8Base, crate::define::Glv<'static, crate::define::Automorphism<Cp8Base>>> = crate::define::Genus2Model::from_constants(
    [
        crate::define::Factor::Small(0),
        crate::define::Factor::Small(1),
        crate::define::Factor::Small(5),
        crate::define::Factor::Small(10),
        crate::define::Factor::Small(10),
        crate::define::Factor::Small(14),
        crate::define::Factor::Small(10),
    ],
    [Cp8Base::from_hex("1")],
    true,
    None,
    false,
).with_shortcut(crate::define::Glv::from_constants(
    crate::define::Automorphism::from_constants([Cp8Base::from_hex("4a348b1d5968a3f08a8fa0fb3db7f2e48cde2b0b962d9590d239bdec1492d5cf9cfbc56fa2204e9b491cef2f777ea8740e8b43bfd2db2fd66fd1e9866cfd5adea45ca")]),
    crate::define::Lattice {
        bits: 63,
        basis: &[
            &[0xffc00020fffffffc, 0x0000000000000000],
            &[0xffffffffffffffff, 0xffffffffffffffff],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0xffc00020fffffffc, 0x0000000000000000],
            &[0xffffffffffffffff, 0xffffffffffffffff],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0xffc00020fffffffc, 0x0000000000000000],
            &[0xffffffffffffffff, 0xffffffffffffffff],
            &[0x0000000000000001, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0xffc00020fffffffc, 0x0000000000000000],
        ],
        shares: &[
            &[
                0xd4deb36b0fd23a53, 0xc0cd627f6970d9a4, 0x9328ae7d69040bf6, 0x00400fe2f07a1247,
                0x0000000000000001,
            ],
            &[
                0x83a90f6e761ba4a6, 0x11acb76c4a761055, 0x00802fcdd368c2f4, 0x0000000000000001,
            ],
            &[0x0d3e9b0f0843961f, 0x00c05fc4abc75c75, 0x0000000000000001],
            &[0x01009fcb7d9227c7, 0x0000000000000001],
        ],
    },
    &[
        &[
            0x00, 0x4f, 0xc8, 0x85, 0xad, 0x5c, 0x78, 0x64, 0xac, 0x83, 0x59, 0xff, 0xb3, 0xf7,
            0x3e, 0x25, 0x2f, 0x03, 0xe8, 0xe9, 0xbd, 0x7f, 0xae, 0xbc, 0xa3, 0x09, 0x60, 0xef,
            0xff, 0x6b, 0x18, 0x00, 0x4b, 0x17, 0x31,
        ],
        &[
            0x00, 0x00, 0x01, 0x3e, 0xc0, 0x78, 0x90, 0x85, 0x9f, 0x5d, 0x0c, 0x59, 0xcf, 0xbb,
            0x81, 0xce, 0xcc, 0x71, 0x22, 0x60, 0x6e, 0x56, 0xc3, 0xad, 0x37, 0xf9, 0x65, 0xac,
            0xb5, 0x1d, 0xec, 0xbf, 0xed, 0x3b, 0x62,
        ],
        &[
            0xff, 0xb0, 0x37, 0x7a, 0x52, 0xa3, 0x87, 0x9b, 0x53, 0x7c, 0xa4, 0xc1, 0x3b, 0xcc,
            0x4b, 0x58, 0xa9, 0x30, 0x36, 0x0b, 0xd2, 0xc0, 0xa4, 0x8f, 0xfd, 0x35, 0x22, 0xde,
            0xc0, 0x8d, 0x4c, 0xff, 0xb4, 0x48, 0xef,
        ],
        &[
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x4f, 0xdc, 0x7c, 0xc2, 0x41,
            0x9c, 0xb6, 0xd1, 0x01, 0xda, 0x17, 0x61, 0xd5, 0x7f, 0xde, 0xf6, 0xaf, 0x43, 0x56,
            0x69, 0xea, 0x76, 0x3f, 0xea, 0xb9, 0x82,
        ],
    ],
    &[
        &[
            0x00, 0xff, 0xc0, 0x00, 0x20, 0xff, 0xff, 0xff, 0xfc,
        ],
        &[
            0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff,
        ],
    ],
));

impl crate::define::GroupParams for Cp8G2Group {
    type Field = Cp8Base;
    type Scalar = Cp8Scalar;
    type Repr = ::field_core::Bytes<138>;
    type Coordinates = crate::Genus2Divisor<Cp8Base>;
    type Model = crate::define::Genus2Model<Cp8Base, crate::define::Glv<'static, crate::define::Automorphism<Cp8Base>>>;
    type Format = crate::define::Genus2Format<true>;
    type Map = Cp8G2;
    const COFACTOR: &'static [u8] = &[
        0x26, 0xca, 0xd1, 0xcf, 0x6f, 0xb1, 0x76, 0x2e, 0x04, 0xb1, 0x54, 0x90, 0x02, 0xac,
        0xb3, 0x55, 0x6a, 0xa8, 0x17, 0x8f, 0x23, 0xbd, 0x90, 0x1d, 0x1d, 0x01, 0xf9, 0x40,
        0xfb, 0x05, 0x5f, 0xb7, 0xca, 0x43, 0xe8, 0xb6, 0x63, 0x57, 0x90, 0x0c, 0x57, 0xb1,
        0xa9, 0x61, 0x62, 0xcc, 0xa5, 0x6b, 0x9c, 0x18, 0x87, 0xf4, 0x1d, 0x2c, 0xba, 0xf9,
        0x52, 0x40, 0x6f, 0x3a, 0xfd, 0xf2, 0x33, 0x20, 0x97, 0x79, 0x08, 0xa8, 0xd9, 0x8e,
        0x66, 0x22, 0xf0, 0x68, 0x77, 0x4a, 0xdf, 0xb0, 0xf2, 0x64, 0x5a, 0x64, 0xa9, 0xa4,
        0x20, 0x5e, 0x70, 0x95, 0x37, 0x6f, 0x6a, 0x99, 0x3c, 0xa5, 0x3b, 0x3d, 0xbc, 0xe9,
        0x00, 0x88, 0x8d, 0x35, 0xdb, 0x84,
    ];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> crate::define::ProjectivePoint<Self> {
        const {
            [
                Cp8Base::from_hex("1a3d4fc3c48385ac9a1a80a4b04e8639c0a283094b37ad0a002146ec75dbd6ed6ef802315eca09c925381452c6fe13a726b356fd41e249baa7b0ba93c53601291d069e2c"),
                Cp8Base::from_hex("315451b932d4e8df18021c2eafda352658713f4f4c205f1b6e6567ad485fc6922879587c92bb9884f4cc7c0d09d79782021a900359a2c929f65d4373ff195f6b4c40bea5"),
                Cp8Base::from_hex("558dfc6beef64cabb2e15db7328bdcafaa52da5b791d9abb88af22db793f07d13892e169ca481fda8089a955906ad0c500d6a453b3970f260eada296d8e616bbf798fa25"),
                Cp8Base::from_hex("4a8b86b5d70adf4d69274be0422f9bc68276eda58590201bf44430b8bfad03c38fcccf3d2a0d2d236ac58297b71760baf54a4530df2cbb8b2afb8f357aad5efe91033513"),
                Cp8Base::from_hex("1"),
                Cp8Base::from_hex("1"),
            ]
        }
    }

    fn generator_table() -> &'static crate::define::GeneratorTable<Self::Field> {
        static TABLE: crate::define::GeneratorTable<Cp8Base> = crate::define::Cached::empty();
        &TABLE
    }
}

impl crate::define::GroupLaw for Cp8G2Group {}

impl crate::define::Uncompressed for Cp8G2Group {
    type LongFormat = crate::define::MumfordFormat;
    type LongRepr = ::field_core::Bytes<273>;
}

/// The same as [`Cp8Base`].
pub type Cp8G2Base = Cp8Base;

/// The same as [`Cp8Scalar`].
pub type Cp8G2Scalar = Cp8Scalar;

#[cfg(feature = "cp8-g2")]
static _COMPILED: fn() = field_core::internal::compile::<Cp8G2>;
