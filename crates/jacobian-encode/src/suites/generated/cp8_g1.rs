// Written by `cargo xtask codegen`. Do not edit.

// Its preset is `xtask/presets/builtin/cp8-g1.toml`.

use super::{Cp8Base, Cp8Scalar};

/// `cp8-g1`: the Jacobian of y² = x⁵ + 3x over a field of 543 bits, which is the first group of the
/// pairing on CP8-544. That curve has had little review.
///
/// ```
/// use jacobian_encode::{Dst, Suite, group::GroupEncoding, suites::Cp8G1};
///
/// let element = Cp8G1::hash(b"alice", &Dst::new(b"MYAPP-V01-CS01")?);
/// assert_eq!(Cp8G1::from_slice(element.to_bytes().as_ref())?, element);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Cp8G1;

impl Cp8G1 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: crate::Hyperelliptic<Cp8Base, 6> = crate::Hyperelliptic::from_constants(
        [
            Cp8Base::from_hex("0"),
            Cp8Base::from_hex("3"),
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
            Cp8Base::from_hex("1"),
            Cp8Base::from_hex("63757e4ba8c6ff6428754c24f70a9d3fe49534369f934a87b3bc1ff278656337cc69cee396a8ef98ad875836188ff0f293ae2a233bd903541cf070deadb7631ff5f27ad7"),
        ],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> crate::Hyperelliptic<Cp8Base, 6> {
        Self::CURVE
    }
}

impl crate::define::Sealed for Cp8G1 {}

impl crate::Suite for Cp8G1 {
    const NAME: &'static str = "cp8-g1";
    const SECURITY: usize = 128;
    type Output = Cp8G1Element;
    type Affine = Cp8G1Affine;
    type Mapped = crate::Mapped<Cp8G1Group>;
    type Scalar = Cp8Scalar;
    type Repr = ::field_core::Bytes<138>;
    type Field = Cp8Base;
    type Inputs = [Cp8Base; 2];
    type Hash = ::field_core::Sha256;
    type Expansion = ::field_core::Bytes<336>;
    type GroupLaw = Cp8G1Group;
    type MapToCurve = Cp8G1;
}

impl crate::define::MapToCurve<crate::define::Genus2Model<Cp8Base, crate::define::Glv<'static, crate::define::Automorphism<Cp8Base>>>> for Cp8G1 {
    fn map_and_add<L>(inputs: &[L]) -> crate::define::ProjectivePoint<Cp8G1Group, L>
    where
        L: crate::define::Lanes<Scalar = Cp8Base>,
    {
        let model = <Cp8G1Group as crate::define::GroupParams>::model();
        crate::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }

    fn map_and_add_hashed<L>(inputs: crate::define::HashedInputs<'_, L>) -> crate::define::ProjectivePoint<Cp8G1Group, L>
    where
        L: crate::define::Lanes<Scalar = Cp8Base>,
    {
        let model = <Cp8G1Group as crate::define::GroupParams>::model();
        crate::define::CurveModel::sum_of_hashed_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Cp8G1`].
///
/// An element's 138 bytes are two coefficients of u, and bits that fix v.
#[derive(Clone, Copy, Debug)]
pub struct Cp8G1Group;

/// An element of [`Cp8G1Group`].
pub type Cp8G1Element = crate::Element<Cp8G1Group>;

/// An element of [`Cp8G1Group`] in affine coordinates.
pub type Cp8G1Affine = crate::Affine<Cp8G1Group>;

pub(crate) const MODEL: crate::define::Genus2Model<Cp8Base, crate::define::Glv<'static, crate::define::Automorphism<Cp8Base>>> = crate::define::Genus2Model::from_constants(
    [
        crate::define::Factor::Small(0),
        crate::define::Factor::Small(1),
        crate::define::Factor::Small(10),
        crate::define::Factor::Large(Cp8Base::from_hex("28")),
        crate::define::Factor::Large(Cp8Base::from_hex("50")),
        crate::define::Factor::Large(Cp8Base::from_hex("53")),
        crate::define::Factor::Large(Cp8Base::from_hex("26")),
    ],
    [Cp8Base::from_hex("2")],
    true,
    None,
    false,
).with_shortcut(crate::define::Glv::from_constants(
    crate::define::Automorphism::from_constants([Cp8Base::from_hex("4a348b1d5968a3f08a8fa0fb3db7f2e48cde2b0b962d9590d239bdec1492d5cf9cfbc56fa2204e9b491cef2f777ea8740e8b43bfd2db2fd66fd1e9866cfd5adea45ca")]),
    crate::define::Lattice {
        bits: 63,
        basis: &[
            &[0x0000000000000001, 0x0000000000000000],
            &[0x003fffdf00000004, 0xffffffffffffffff],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000001, 0x0000000000000000],
            &[0x003fffdf00000004, 0xffffffffffffffff],
            &[0x0000000000000000, 0x0000000000000000],
            &[0xffc00020fffffffc, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000001, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000001, 0x0000000000000000],
            &[0x003fffdf00000004, 0xffffffffffffffff],
        ],
        shares: &[
            &[0x01009fcb7d9227c7, 0x0000000000000001],
            &[0x0d3e9b0f0843961f, 0x00c05fc4abc75c75, 0x0000000000000001],
            &[
                0xd4deb36b0fd23a53, 0xc0cd627f6970d9a4, 0x9328ae7d69040bf6, 0x00400fe2f07a1247,
                0x0000000000000001,
            ],
            &[
                0x83a90f6e761ba4a6, 0x11acb76c4a761055, 0x00802fcdd368c2f4, 0x0000000000000001,
            ],
        ],
    },
    &[
        &[
            0x00, 0x4f, 0xc8, 0x85, 0xad, 0x5c, 0x78, 0x64, 0xac, 0x33, 0x7f, 0x61, 0x8a, 0x10,
            0x53, 0x31, 0x9a, 0x03, 0xcf, 0x9b, 0x79, 0x5e, 0x86, 0xec, 0x6e, 0xcf, 0x2d, 0x05,
            0xc7, 0x9a, 0x38, 0x00, 0x62, 0xdd, 0xea,
        ],
        &[
            0xff, 0xb0, 0x38, 0x19, 0xb2, 0xdf, 0xcf, 0xde, 0x23, 0x03, 0x3b, 0x70, 0xb2, 0x4c,
            0xc7, 0x62, 0x7f, 0x1b, 0xfa, 0x65, 0x49, 0x55, 0xec, 0x2f, 0x1e, 0x1e, 0x01, 0xda,
            0x76, 0x1e, 0x7d, 0xff, 0xb6, 0x2a, 0x68,
        ],
        &[
            0xff, 0xff, 0xfe, 0xc1, 0x3f, 0x87, 0x6f, 0x7a, 0x61, 0x42, 0xad, 0x3f, 0x3c, 0xe5,
            0xf2, 0xdf, 0xe9, 0x28, 0x90, 0x9b, 0x56, 0xf6, 0x98, 0x91, 0xf2, 0x68, 0x78, 0x72,
            0x2c, 0xae, 0xd0, 0x7f, 0xe5, 0xb6, 0xac,
        ],
        &[
            0x00, 0x4f, 0xc9, 0x25, 0x0d, 0x98, 0xc0, 0xa7, 0x7b, 0xba, 0x16, 0xb0, 0x88, 0xaf,
            0x0a, 0x7c, 0x84, 0x25, 0x74, 0xf2, 0xfd, 0xfc, 0xcc, 0x52, 0x51, 0xd0, 0xdd, 0xcb,
            0x0a, 0x95, 0xd1, 0x80, 0x69, 0x20, 0x96,
        ],
    ],
    &[
        &[
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
        ],
        &[
            0xff, 0x00, 0x3f, 0xff, 0xdf, 0x00, 0x00, 0x00, 0x04,
        ],
    ],
));

impl crate::define::GroupParams for Cp8G1Group {
    type Field = Cp8Base;
    type Scalar = Cp8Scalar;
    type Repr = ::field_core::Bytes<138>;
    type Coordinates = crate::Genus2Divisor<Cp8Base>;
    type Model = crate::define::Genus2Model<Cp8Base, crate::define::Glv<'static, crate::define::Automorphism<Cp8Base>>>;
    type Format = crate::define::Genus2Format<true>;
    type Map = Cp8G1;
    const COFACTOR: &'static [u8] = &[
        0x26, 0xca, 0xd1, 0xcf, 0x6f, 0xb1, 0x76, 0x2e, 0x04, 0xb1, 0x54, 0x90, 0x02, 0xac,
        0xb3, 0x55, 0x6a, 0xa8, 0x17, 0x8f, 0x23, 0xbd, 0x90, 0x1d, 0x1d, 0x01, 0xf9, 0x40,
        0xfb, 0x05, 0x5f, 0xb7, 0xca, 0x43, 0xe8, 0xb8, 0x54, 0xa3, 0x07, 0x86, 0xa3, 0x94,
        0xa6, 0x56, 0x90, 0xa5, 0x83, 0xfb, 0xb8, 0x8c, 0x4c, 0x85, 0x0a, 0x7f, 0xcf, 0x78,
        0xda, 0xf7, 0x50, 0x74, 0x60, 0x34, 0x84, 0xa1, 0xc0, 0x6a, 0x74, 0x2e, 0xa4, 0xa9,
        0xd0, 0x02, 0xbf, 0x9b, 0x63, 0x80, 0x8a, 0xee, 0xe5, 0x75, 0x9a, 0xce, 0xe1, 0x2b,
        0x50, 0x96, 0x49, 0x98, 0x7d, 0x72, 0x70, 0xd3, 0xc5, 0x61, 0x27, 0x32, 0x21, 0xeb,
        0xfb, 0xba, 0x91, 0xd5, 0xa0, 0xc2,
    ];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> crate::define::ProjectivePoint<Self> {
        const {
            [
                Cp8Base::from_hex("2b6b6484d0ecd7ae3a19457f3905124aacf42d641c3afd957b968bc3e3b157f19c861b95b36ffe1bfea3af5d16189f564e9397ea6a8698fc73b71b795ce8d2113c3baec0"),
                Cp8Base::from_hex("3a0e738a336b395c3a643d003e045893169861c085a8a187e45f51603ec06143f290834531080b84e5bc675b4b7949270a42ba298c87013d53c2e8bc1c58f5021c06a928"),
                Cp8Base::from_hex("4ad730c67752f23d9e619cb3504a98f69fa3a4eb32dce04dbf1a8a45151b159fadef354a9ed90d15518a4e7152e1b69a1e8a0b591f434a045231bc03df7e7963dbeb8015"),
                Cp8Base::from_hex("cca180714df5c1450f2eee254f42a84cbbdab782d062261158ae73e157f35c56babb21ffd17d0b72bcae95d437ac8fc047fa330f106e75b4661fd690612ef93bae3e29d"),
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

impl crate::define::GroupLaw for Cp8G1Group {}

impl crate::define::Uncompressed for Cp8G1Group {
    type LongFormat = crate::define::MumfordFormat;
    type LongRepr = ::field_core::Bytes<273>;
}

/// The same as [`Cp8Base`].
pub type Cp8G1Base = Cp8Base;

/// The same as [`Cp8Scalar`].
pub type Cp8G1Scalar = Cp8Scalar;

#[cfg(feature = "cp8-g1")]
static _COMPILED: fn() = field_core::internal::compile::<Cp8G1>;
