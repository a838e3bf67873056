// Written by `xtask gen-suite`. Do not edit.
// Warning: the embedding degree is small, 2: a pairing moves logarithms to a field of 3072 bits.
// Warning: the cofactor is unproved: the Hasse–Weil bounds allow others, and the field is too large
// to try every point; `count` may confirm it.

/// A hash function to a group of prime order. An element is 193 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Elliptic;

#[rustfmt::skip]
#[allow(dead_code)]
impl Elliptic {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Binomial<EllipticBase> = ::jacobian_encode::Binomial::from_constants(
        3,
        [EllipticBase::from_stored([
            0xe81cc9d115dcfd95, 0x94ff1f3ef996973d, 0xc155e5b1455ec5b5, 0x72cce47fc0cd4b09,
            0x15d7c37f608730c3, 0x6cfe66d9c0902a84, 0xab0d8c7d9049f452, 0x3d77b58e76653e62,
            0xa7b685d2c1628824, 0x960dcaf01f38a013, 0x1b0b85bb338a98cd, 0x17189998e0226548,
            0x2afc3a3159398d80, 0x5678b864b0d39c15, 0x8f836f206794e379, 0x44c7f371cef24bbf,
            0x96751e2437bda2f8, 0x49b30784b9c9fcf8, 0xe934f7ca6ddb3e8e, 0x37e4dff530e2b876,
            0x27b4bc7f5693e6d4, 0x83fae415f0d67390, 0xc3a78f1234c220ee, 0x1771b5f75ae566da,
        ])],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Binomial<EllipticBase> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Elliptic {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Elliptic {
    const NAME: &'static str = "Elliptic";
    const SECURITY: usize = 128;
    type Output = EllipticElement;
    type Affine = EllipticAffine;
    type Mapped = ::jacobian_encode::Mapped<EllipticGroup>;
    type Scalar = EllipticScalar;
    type Repr = ::jacobian_encode::field_core::Bytes<193>;
    type Field = EllipticBase;
    type Inputs = [EllipticBase; 1];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<416>;
    type GroupLaw = EllipticGroup;
    type MapToCurve = Elliptic;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<EllipticBase>> for Elliptic {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<EllipticGroup, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = EllipticBase>,
    {
        let model = <EllipticGroup as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Elliptic`].
///
/// An element's 193 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct EllipticGroup;

/// An element of [`EllipticGroup`].
#[rustfmt::skip]
pub type EllipticElement = ::jacobian_encode::Element<EllipticGroup>;

/// An element of [`EllipticGroup`] in affine coordinates.
#[rustfmt::skip]
pub type EllipticAffine = ::jacobian_encode::Affine<EllipticGroup>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<EllipticBase> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(0),
    ],
    [EllipticBase::from_stored([
        0xe81cc9d115dcfd95, 0x94ff1f3ef996973d, 0xc155e5b1455ec5b5, 0x72cce47fc0cd4b09,
        0x15d7c37f608730c3, 0x6cfe66d9c0902a84, 0xab0d8c7d9049f452, 0x3d77b58e76653e62,
        0xa7b685d2c1628824, 0x960dcaf01f38a013, 0x1b0b85bb338a98cd, 0x17189998e0226548,
        0x2afc3a3159398d80, 0x5678b864b0d39c15, 0x8f836f206794e379, 0x44c7f371cef24bbf,
        0x96751e2437bda2f8, 0x49b30784b9c9fcf8, 0xe934f7ca6ddb3e8e, 0x37e4dff530e2b876,
        0x27b4bc7f5693e6d4, 0x83fae415f0d67390, 0xc3a78f1234c220ee, 0x1771b5f75ae566da,
    ])],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for EllipticGroup {
    type Field = EllipticBase;
    type Scalar = EllipticScalar;
    type Repr = ::jacobian_encode::field_core::Bytes<193>;
    type Coordinates = ::jacobian_encode::subtle::CtOption<(EllipticBase, EllipticBase)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<EllipticBase>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Elliptic;
    const COFACTOR: &'static [u8] = &[
        0x01, 0xd1, 0x1c, 0x94, 0x11, 0x4a, 0x35, 0x32, 0x4a, 0x78, 0xb0, 0xe1, 0xdb, 0x96,
        0x7b, 0xbe, 0x22, 0xf8, 0x0a, 0x37, 0xd4, 0x1e, 0x53, 0x18, 0xdf, 0xb0, 0x96, 0x7f,
        0xbc, 0xe0, 0x87, 0xed, 0x2b, 0x19, 0x33, 0xee, 0x10, 0x46, 0x48, 0xbc, 0x23, 0x4d,
        0x3b, 0xc0, 0xd3, 0xce, 0x72, 0xb6, 0x24, 0x30, 0x22, 0x02, 0x8b, 0xf5, 0xc6, 0xe0,
        0xcd, 0x52, 0x34, 0x17, 0xd8, 0xff, 0xbc, 0x9e, 0xa0, 0x21, 0x17, 0xaf, 0xc6, 0xe6,
        0x86, 0xa1, 0x00, 0x7b, 0xa9, 0x0f, 0x57, 0x0b, 0xe6, 0x9c, 0xed, 0xd7, 0x47, 0x54,
        0xd5, 0xe2, 0x6b, 0xa2, 0x3c, 0x13, 0x24, 0xdb, 0x66, 0xef, 0x54, 0x8c, 0x25, 0x75,
        0x1b, 0x6b, 0x51, 0xce, 0x70, 0x97, 0x3f, 0x38, 0x23, 0x1e, 0x7e, 0x63, 0xca, 0x3c,
        0xff, 0x76, 0xcc, 0xd0, 0x27, 0x69, 0x49, 0xdf, 0xa3, 0x38, 0x18, 0xa7, 0xb8, 0x30,
        0xe4, 0x90, 0x32, 0xd8, 0x7c, 0xc1, 0x5e, 0xe9, 0xda, 0x5b, 0x2d, 0x10, 0xaa, 0xac,
        0x2c, 0xe4, 0x96, 0xff, 0xb7, 0x10, 0xeb, 0x05, 0x1d, 0x49, 0xad, 0x0a, 0xed, 0xd1,
        0xde, 0x5e, 0x2e, 0xea, 0x23, 0x02, 0x6c,
    ];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                EllipticBase::from_stored([
                    0xfd7f88affa7ce909, 0x84eba5e3388bf240, 0x133959959b28b918, 0x64ff8c97a5ce0817,
                    0xbc5060b2518f8d64, 0xa074fe3115d94e5a, 0xf9b32ef312f5f0af, 0xb7c9c67f34945a5b,
                    0x42379fc7e2ec9bc1, 0x7a3ee57bd660d04d, 0xb9285b0d8f745d5d, 0xc3d49d99365b91dd,
                    0xfcabb5ce68365248, 0x7cc5c6086517b4fe, 0x03de0ecfac704884, 0x92ebe98f2cbe356b,
                    0xaaef19c8c523b97b, 0x0331a58d48ae94ea, 0x56e364717eb87b6b, 0xe19c7a1681cf5460,
                    0x34523ebbe170da84, 0x5d4fbbc970694e72, 0x17807b2fd158be1e, 0x780a94393680f28e,
                ]),
                EllipticBase::from_stored([
                    0x06d8b157ffc9c94f, 0x45b120a2f80c6080, 0xfc9f674349392d68, 0x4d98e84e416567e6,
                    0x441e1b7b8e5f616e, 0xf4bf2e6e7957b30d, 0x5be95cba0ab7bea2, 0x748a26a43e167614,
                    0x653e7d28b7400ff5, 0x78311e848816304c, 0xc61f122145ad2b1f, 0x57a105735e139143,
                    0xb339b183e4c42674, 0x7364a96f2e3a31ee, 0xfaf40cdf7a1a3df4, 0x5e5491ea61307c3b,
                    0x296d479add6cc2d6, 0xced4d67967c8a8ef, 0x55ec55f62e5a59db, 0x5e475ea7fca4fe24,
                    0xe9fd6d6bff52f5e5, 0x24b511546434082a, 0x0a5ad6101f4d5538, 0xe6f72e8301195874,
                ]),
                EllipticBase::from_stored([
                    0xe81cc9d115dcfd95, 0x94ff1f3ef996973d, 0xc155e5b1455ec5b5, 0x72cce47fc0cd4b09,
                    0x15d7c37f608730c3, 0x6cfe66d9c0902a84, 0xab0d8c7d9049f452, 0x3d77b58e76653e62,
                    0xa7b685d2c1628824, 0x960dcaf01f38a013, 0x1b0b85bb338a98cd, 0x17189998e0226548,
                    0x2afc3a3159398d80, 0x5678b864b0d39c15, 0x8f836f206794e379, 0x44c7f371cef24bbf,
                    0x96751e2437bda2f8, 0x49b30784b9c9fcf8, 0xe934f7ca6ddb3e8e, 0x37e4dff530e2b876,
                    0x27b4bc7f5693e6d4, 0x83fae415f0d67390, 0xc3a78f1234c220ee, 0x1771b5f75ae566da,
                ]),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<EllipticBase> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for EllipticGroup {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for EllipticGroup {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = ::jacobian_encode::field_core::Bytes<385>;
}

/// An element of a prime field of 1536 bits.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type EllipticBase = ::jacobian_encode::field_core::Fp<EllipticBasePrime, 24>;

/// The constants of [`EllipticBase`].
#[derive(Clone, Copy, Debug)]
pub struct EllipticBasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<24> for EllipticBasePrime {
    type Repr = ::jacobian_encode::field_core::Bytes<192>;
    const MODULUS_HEX: &'static str = "0xe88e4a08a51a99253c5870edcb3ddf117c051bea0f298c6fd84b4380a96c192bc81b200acf1d478916cb08359224c171b64cf87b46360307698ae1dbc8425d07bb380c8e310db440707c90df986b1c86a987479b4f2c63ead503c5cea6c6727fe8e766671fdd9ab7e4f47a44cc75673269f2350fe0c75fec58497a2d3e9d77dbc2884a71899ac19d54f273826fb60bad930199263f6fd57bea283c809f78cf3c8d331b803f32b4f63eaa1a4ebaa13a4a6b00e0c1066968c217e3362eea23026b";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 24] = [
        0x17e3362eea23026b, 0x6b00e0c1066968c2, 0x3eaa1a4ebaa13a4a, 0x8d331b803f32b4f6,
        0xea283c809f78cf3c, 0x930199263f6fd57b, 0x54f273826fb60bad, 0xc2884a71899ac19d,
        0x58497a2d3e9d77db, 0x69f2350fe0c75fec, 0xe4f47a44cc756732, 0xe8e766671fdd9ab7,
        0xd503c5cea6c6727f, 0xa987479b4f2c63ea, 0x707c90df986b1c86, 0xbb380c8e310db440,
        0x698ae1dbc8425d07, 0xb64cf87b46360307, 0x16cb08359224c171, 0xc81b200acf1d4789,
        0xd84b4380a96c192b, 0x7c051bea0f298c6f, 0x3c5870edcb3ddf11, 0xe88e4a08a51a9925,
    ];
    const RADIX: [u64; 24] = [
        0xe81cc9d115dcfd95, 0x94ff1f3ef996973d, 0xc155e5b1455ec5b5, 0x72cce47fc0cd4b09,
        0x15d7c37f608730c3, 0x6cfe66d9c0902a84, 0xab0d8c7d9049f452, 0x3d77b58e76653e62,
        0xa7b685d2c1628824, 0x960dcaf01f38a013, 0x1b0b85bb338a98cd, 0x17189998e0226548,
        0x2afc3a3159398d80, 0x5678b864b0d39c15, 0x8f836f206794e379, 0x44c7f371cef24bbf,
        0x96751e2437bda2f8, 0x49b30784b9c9fcf8, 0xe934f7ca6ddb3e8e, 0x37e4dff530e2b876,
        0x27b4bc7f5693e6d4, 0x83fae415f0d67390, 0xc3a78f1234c220ee, 0x1771b5f75ae566da,
    ];
    const RADIX_SQUARED: [u64; 24] = [
        0xb3540469033c39f9, 0x461142f39dcda35e, 0x9ff0ec711daf3211, 0xd8edc9d78397dfb8,
        0x37be146862d208c4, 0xf52c12b1df20a58b, 0x0a9cebfbaeaebde7, 0xbbc470eca2816551,
        0x27accdbad7b85d79, 0x938024b96c038635, 0x0ebcb2e5b8dfdd53, 0x3353703c0956a2d6,
        0xe855ef4f27e3500c, 0xdf399b483157f68f, 0x136fc09b63fdcaad, 0x868b7cadcec0e580,
        0xbb3c48ed51570073, 0x948708b74db2a242, 0x214045d4376416c8, 0x04e1887bbe7548e0,
        0x0072a7b47ec153ad, 0x353363ecb7a812cb, 0x2c23db1ad6598067, 0xbcbbda53e1102502,
    ];
    const TWO_INV: [u64; 24] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const GENERATOR: [u64; 24] = [
        0xd03993a22bb9fb2a, 0x29fe3e7df32d2e7b, 0x82abcb628abd8b6b, 0xe599c8ff819a9613,
        0x2baf86fec10e6186, 0xd9fccdb381205508, 0x561b18fb2093e8a4, 0x7aef6b1cecca7cc5,
        0x4f6d0ba582c51048, 0x2c1b95e03e714027, 0x36170b766715319b, 0x2e313331c044ca90,
        0x55f87462b2731b00, 0xacf170c961a7382a, 0x1f06de40cf29c6f2, 0x898fe6e39de4977f,
        0x2cea3c486f7b45f0, 0x93660f097393f9f1, 0xd269ef94dbb67d1c, 0x6fc9bfea61c570ed,
        0x4f6978fead27cda8, 0x07f5c82be1ace720, 0x874f1e24698441dd, 0x2ee36beeb5cacdb5,
    ];
    const ROOT_OF_UNITY: [u64; 24] = [
        0x2fc66c5dd44604d6, 0xd601c1820cd2d184, 0x7d54349d75427494, 0x1a6637007e6569ec,
        0xd45079013ef19e79, 0x2603324c7edfaaf7, 0xa9e4e704df6c175b, 0x851094e31335833a,
        0xb092f45a7d3aefb7, 0xd3e46a1fc18ebfd8, 0xc9e8f48998eace64, 0xd1ceccce3fbb356f,
        0xaa078b9d4d8ce4ff, 0x530e8f369e58c7d5, 0xe0f921bf30d6390d, 0x7670191c621b6880,
        0xd315c3b79084ba0f, 0x6c99f0f68c6c060e, 0x2d96106b244982e3, 0x903640159e3a8f12,
        0xb096870152d83257, 0xf80a37d41e5318df, 0x78b0e1db967bbe22, 0xd11c94114a35324a,
    ];
    const ROOT_OF_UNITY_INV: [u64; 24] = [
        0x2fc66c5dd44604d6, 0xd601c1820cd2d184, 0x7d54349d75427494, 0x1a6637007e6569ec,
        0xd45079013ef19e79, 0x2603324c7edfaaf7, 0xa9e4e704df6c175b, 0x851094e31335833a,
        0xb092f45a7d3aefb7, 0xd3e46a1fc18ebfd8, 0xc9e8f48998eace64, 0xd1ceccce3fbb356f,
        0xaa078b9d4d8ce4ff, 0x530e8f369e58c7d5, 0xe0f921bf30d6390d, 0x7670191c621b6880,
        0xd315c3b79084ba0f, 0x6c99f0f68c6c060e, 0x2d96106b244982e3, 0x903640159e3a8f12,
        0xb096870152d83257, 0xf80a37d41e5318df, 0x78b0e1db967bbe22, 0xd11c94114a35324a,
    ];
    const DELTA: [u64; 24] = [
        0xa07327445773f654, 0x53fc7cfbe65a5cf7, 0x055796c5157b16d6, 0xcb3391ff03352c27,
        0x575f0dfd821cc30d, 0xb3f99b670240aa10, 0xac3631f64127d149, 0xf5ded639d994f98a,
        0x9eda174b058a2090, 0x58372bc07ce2804e, 0x6c2e16ecce2a6336, 0x5c62666380899520,
        0xabf0e8c564e63600, 0x59e2e192c34e7054, 0x3e0dbc819e538de5, 0x131fcdc73bc92efe,
        0x59d47890def68be1, 0x26cc1e12e727f3e2, 0xa4d3df29b76cfa39, 0xdf937fd4c38ae1db,
        0x9ed2f1fd5a4f9b50, 0x0feb9057c359ce40, 0x0e9e3c48d30883ba, 0x5dc6d7dd6b959b6b,
    ];
    const SQRT_UNITY: [u64; 24] = [
        0x2fc66c5dd44604d6, 0xd601c1820cd2d184, 0x7d54349d75427494, 0x1a6637007e6569ec,
        0xd45079013ef19e79, 0x2603324c7edfaaf7, 0xa9e4e704df6c175b, 0x851094e31335833a,
        0xb092f45a7d3aefb7, 0xd3e46a1fc18ebfd8, 0xc9e8f48998eace64, 0xd1ceccce3fbb356f,
        0xaa078b9d4d8ce4ff, 0x530e8f369e58c7d5, 0xe0f921bf30d6390d, 0x7670191c621b6880,
        0xd315c3b79084ba0f, 0x6c99f0f68c6c060e, 0x2d96106b244982e3, 0x903640159e3a8f12,
        0xb096870152d83257, 0xf80a37d41e5318df, 0x78b0e1db967bbe22, 0xd11c94114a35324a,
    ];
    const SQRT_FACTOR: [u64; 24] = [
        0x2fc66c5dd44604d6, 0xd601c1820cd2d184, 0x7d54349d75427494, 0x1a6637007e6569ec,
        0xd45079013ef19e79, 0x2603324c7edfaaf7, 0xa9e4e704df6c175b, 0x851094e31335833a,
        0xb092f45a7d3aefb7, 0xd3e46a1fc18ebfd8, 0xc9e8f48998eace64, 0xd1ceccce3fbb356f,
        0xaa078b9d4d8ce4ff, 0x530e8f369e58c7d5, 0xe0f921bf30d6390d, 0x7670191c621b6880,
        0xd315c3b79084ba0f, 0x6c99f0f68c6c060e, 0x2d96106b244982e3, 0x903640159e3a8f12,
        0xb096870152d83257, 0xf80a37d41e5318df, 0x78b0e1db967bbe22, 0xd11c94114a35324a,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 1535 squarings, 247 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 11, 0, 2),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 14, 0, 2), (16, 15, 0, 2),
            (17, 16, 0, 2), (18, 17, 0, 2), (19, 18, 0, 2), (20, 19, 0, 2),
            (21, 20, 0, 2), (22, 21, 0, 2), (23, 22, 0, 2), (24, 23, 0, 2),
            (25, 24, 0, 2), (26, 25, 0, 2), (27, 26, 0, 2), (28, 27, 0, 2),
            (29, 28, 0, 2), (30, 29, 0, 2), (31, 30, 0, 2), (32, 31, 0, 2),
            (33, 4, 6, 9), (33, 33, 6, 4), (33, 33, 8, 19), (33, 33, 10, 9),
            (33, 33, 7, 19), (33, 33, 9, 27), (33, 33, 7, 13), (33, 33, 8, 19),
            (33, 33, 6, 8), (33, 33, 7, 6), (33, 33, 7, 4), (33, 33, 10, 30),
            (33, 33, 7, 29), (33, 33, 7, 26), (33, 33, 6, 28), (33, 33, 6, 16),
            (33, 33, 8, 9), (33, 33, 6, 16), (33, 33, 10, 3), (33, 33, 9, 28),
            (33, 33, 6, 27), (33, 33, 9, 8), (33, 33, 8, 21), (33, 33, 6, 18),
            (33, 33, 8, 14), (33, 33, 6, 31), (33, 33, 6, 17), (33, 33, 8, 23),
            (33, 33, 7, 4), (33, 33, 8, 0), (33, 33, 7, 21), (33, 33, 6, 14),
            (33, 33, 10, 13), (33, 33, 7, 11), (33, 33, 6, 29), (33, 33, 8, 1),
            (33, 33, 6, 13), (33, 33, 12, 3), (33, 33, 7, 26), (33, 33, 6, 25),
            (33, 33, 6, 27), (33, 33, 7, 8), (33, 33, 7, 5), (33, 33, 9, 23),
            (33, 33, 6, 19), (33, 33, 6, 17), (33, 33, 9, 7), (33, 33, 6, 13),
            (33, 33, 7, 9), (33, 33, 7, 10), (33, 33, 9, 6), (33, 33, 6, 18),
            (33, 33, 6, 14), (33, 33, 7, 10), (33, 33, 6, 8), (33, 33, 6, 17),
            (33, 33, 6, 30), (33, 33, 7, 18), (33, 33, 8, 14), (33, 33, 9, 1),
            (33, 33, 7, 1), (33, 33, 6, 23), (33, 33, 8, 25), (33, 33, 6, 12),
            (33, 33, 9, 15), (33, 33, 6, 24), (33, 33, 8, 17), (33, 33, 8, 5),
            (33, 33, 6, 15), (33, 33, 9, 8), (33, 33, 6, 15), (33, 33, 6, 20),
            (33, 33, 12, 13), (33, 33, 6, 4), (33, 33, 9, 25), (33, 33, 6, 1),
            (33, 33, 6, 14), (33, 33, 6, 9), (33, 33, 10, 4), (33, 33, 10, 16),
            (33, 33, 6, 5), (33, 33, 10, 28), (33, 33, 6, 29), (33, 33, 6, 17),
            (33, 33, 6, 22), (33, 33, 9, 29), (33, 33, 10, 27), (33, 33, 6, 10),
            (33, 33, 9, 15), (33, 33, 7, 8), (33, 33, 7, 14), (33, 33, 7, 20),
            (33, 33, 6, 19), (33, 33, 6, 18), (33, 33, 8, 16), (33, 33, 7, 22),
            (33, 33, 6, 11), (33, 33, 8, 1), (33, 33, 6, 25), (33, 33, 7, 29),
            (33, 33, 6, 27), (33, 33, 6, 7), (33, 33, 6, 18), (33, 33, 8, 29),
            (33, 33, 6, 8), (33, 33, 6, 32), (33, 33, 7, 18), (33, 33, 6, 20),
            (33, 33, 7, 26), (33, 33, 7, 13), (33, 33, 6, 25), (33, 33, 6, 32),
            (33, 33, 7, 30), (33, 33, 8, 27), (33, 33, 7, 28), (33, 33, 6, 29),
            (33, 33, 8, 31), (33, 33, 6, 4), (33, 33, 6, 21), (33, 33, 8, 10),
            (33, 33, 8, 25), (33, 33, 6, 27), (33, 33, 6, 13), (33, 33, 6, 26),
            (33, 33, 7, 10), (33, 33, 6, 10), (33, 33, 6, 29), (33, 33, 7, 7),
            (33, 33, 7, 17), (33, 33, 6, 32), (33, 33, 7, 1), (33, 33, 8, 15),
            (33, 33, 6, 16), (33, 33, 6, 30), (33, 33, 6, 3), (33, 33, 6, 17),
            (33, 33, 6, 5), (33, 33, 7, 31), (33, 33, 9, 23), (33, 33, 7, 16),
            (33, 33, 7, 20), (33, 33, 6, 12), (33, 33, 6, 16), (33, 33, 7, 28),
            (33, 33, 6, 17), (33, 33, 6, 9), (33, 33, 8, 5), (33, 33, 7, 20),
            (33, 33, 9, 25), (33, 33, 7, 13), (33, 33, 6, 22), (33, 33, 7, 1),
            (33, 33, 7, 15), (33, 33, 6, 11), (33, 33, 6, 8), (33, 33, 7, 10),
            (33, 33, 6, 20), (33, 33, 10, 10), (33, 33, 6, 16), (33, 33, 6, 14),
            (33, 33, 6, 0), (33, 33, 6, 15), (33, 33, 6, 14), (33, 33, 7, 10),
            (33, 33, 9, 1), (33, 33, 7, 13), (33, 33, 7, 10), (33, 33, 9, 32),
            (33, 33, 6, 14), (33, 33, 6, 31), (33, 33, 7, 22), (33, 33, 6, 28),
            (33, 33, 6, 27), (33, 33, 6, 3), (33, 33, 6, 0), (33, 33, 6, 29),
            (33, 33, 8, 0), (33, 33, 6, 8), (33, 33, 6, 24), (33, 33, 8, 13),
            (33, 33, 6, 29), (33, 33, 6, 29), (33, 33, 7, 7), (33, 33, 8, 26),
            (33, 33, 9, 28), (33, 33, 15, 32), (33, 33, 7, 13), (33, 33, 7, 23),
            (33, 33, 6, 8), (33, 33, 7, 25), (33, 33, 6, 31), (33, 33, 6, 11),
            (33, 33, 8, 7), (33, 33, 8, 20), (33, 33, 6, 12), (33, 33, 6, 11),
            (33, 33, 9, 10), (33, 33, 6, 21), (33, 33, 8, 21), (33, 33, 6, 22),
            (33, 33, 11, 4), (33, 33, 7, 1), (33, 33, 6, 0), (33, 33, 7, 1),
            (33, 33, 6, 7), (33, 33, 6, 6), (33, 33, 7, 18), (33, 33, 10, 17),
            (33, 33, 7, 32), (33, 33, 9, 26), (33, 33, 7, 25), (33, 33, 6, 15),
            (33, 33, 6, 27), (33, 33, 9, 18), (33, 33, 10, 5), (33, 33, 6, 21),
        ]),
        // x^(-1/3): 1536 squarings, 249 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 11, 0, 2),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 14, 0, 2), (16, 15, 0, 2),
            (17, 16, 0, 2), (18, 17, 0, 2), (19, 18, 0, 2), (20, 19, 0, 2),
            (21, 20, 0, 2), (22, 21, 0, 2), (23, 22, 0, 2), (24, 23, 0, 2),
            (25, 24, 0, 2), (26, 25, 0, 2), (27, 26, 0, 2), (28, 27, 0, 2),
            (29, 28, 0, 2), (30, 29, 0, 2), (31, 30, 0, 2), (32, 31, 0, 2),
            (33, 0, 7, 14), (33, 33, 8, 5), (33, 33, 6, 17), (33, 33, 6, 22),
            (33, 33, 11, 28), (33, 33, 10, 18), (33, 33, 7, 30), (33, 33, 7, 28),
            (33, 33, 6, 3), (33, 33, 10, 15), (33, 33, 7, 31), (33, 33, 6, 16),
            (33, 33, 8, 31), (33, 33, 6, 26), (33, 33, 7, 20), (33, 33, 6, 27),
            (33, 33, 8, 3), (33, 33, 6, 27), (33, 33, 14, 14), (33, 33, 7, 16),
            (33, 33, 6, 25), (33, 33, 6, 12), (33, 33, 6, 28), (33, 33, 9, 17),
            (33, 33, 8, 5), (33, 33, 7, 21), (33, 33, 11, 13), (33, 33, 9, 23),
            (33, 33, 11, 1), (33, 33, 6, 17), (33, 33, 6, 29), (33, 33, 6, 12),
            (33, 33, 6, 14), (33, 33, 6, 19), (33, 33, 7, 3), (33, 33, 7, 26),
            (33, 33, 6, 23), (33, 33, 6, 11), (33, 33, 6, 18), (33, 33, 6, 24),
            (33, 33, 6, 23), (33, 33, 7, 7), (33, 33, 6, 21), (33, 33, 6, 14),
            (33, 33, 6, 13), (33, 33, 8, 17), (33, 33, 6, 27), (33, 33, 6, 22),
            (33, 33, 8, 29), (33, 33, 6, 17), (33, 33, 6, 14), (33, 33, 6, 15),
            (33, 33, 6, 13), (33, 33, 8, 24), (33, 33, 8, 30), (33, 33, 7, 30),
            (33, 33, 6, 31), (33, 33, 7, 32), (33, 33, 6, 7), (33, 33, 6, 19),
            (33, 33, 6, 29), (33, 33, 6, 11), (33, 33, 6, 27), (33, 33, 6, 21),
            (33, 33, 8, 13), (33, 33, 7, 29), (33, 33, 8, 23), (33, 33, 8, 19),
            (33, 33, 8, 6), (33, 33, 8, 1), (33, 33, 7, 10), (33, 33, 7, 23),
            (33, 33, 7, 16), (33, 33, 6, 7), (33, 33, 9, 0), (33, 33, 7, 3),
            (33, 33, 6, 30), (33, 33, 6, 6), (33, 33, 7, 24), (33, 33, 6, 8),
            (33, 33, 10, 11), (33, 33, 7, 31), (33, 33, 7, 27), (33, 33, 6, 1),
            (33, 33, 11, 19), (33, 33, 6, 9), (33, 33, 6, 0), (33, 33, 9, 30),
            (33, 33, 7, 17), (33, 33, 7, 26), (33, 33, 6, 18), (33, 33, 8, 23),
            (33, 33, 9, 24), (33, 33, 6, 24), (33, 33, 8, 28), (33, 33, 6, 28),
            (33, 33, 6, 6), (33, 33, 6, 23), (33, 33, 7, 18), (33, 33, 6, 20),
            (33, 33, 8, 11), (33, 33, 6, 21), (33, 33, 6, 15), (33, 33, 7, 5),
            (33, 33, 6, 25), (33, 33, 8, 17), (33, 33, 8, 10), (33, 33, 6, 3),
            (33, 33, 6, 11), (33, 33, 9, 24), (33, 33, 6, 16), (33, 33, 8, 26),
            (33, 33, 6, 7), (33, 33, 7, 3), (33, 33, 6, 10), (33, 33, 6, 29),
            (33, 33, 6, 20), (33, 33, 8, 19), (33, 33, 7, 17), (33, 33, 6, 21),
            (33, 33, 6, 23), (33, 33, 7, 14), (33, 33, 7, 25), (33, 33, 9, 17),
            (33, 33, 8, 29), (33, 33, 8, 10), (33, 33, 8, 25), (33, 33, 9, 27),
            (33, 33, 10, 24), (33, 33, 7, 6), (33, 33, 6, 11), (33, 33, 7, 0),
            (33, 33, 8, 5), (33, 33, 6, 27), (33, 33, 7, 20), (33, 33, 6, 13),
            (33, 33, 8, 1), (33, 33, 10, 32), (33, 33, 7, 1), (33, 33, 6, 25),
            (33, 33, 6, 10), (33, 33, 6, 16), (33, 33, 6, 5), (33, 33, 6, 32),
            (33, 33, 7, 16), (33, 33, 6, 12), (33, 33, 9, 6), (33, 33, 8, 7),
            (33, 33, 6, 30), (33, 33, 6, 6), (33, 33, 6, 15), (33, 33, 6, 29),
            (33, 33, 7, 0), (33, 33, 8, 10), (33, 33, 6, 18), (33, 33, 6, 16),
            (33, 33, 6, 14), (33, 33, 6, 28), (33, 33, 6, 22), (33, 33, 7, 5),
            (33, 33, 7, 20), (33, 33, 6, 19), (33, 33, 6, 15), (33, 33, 7, 8),
            (33, 33, 8, 25), (33, 33, 13, 9), (33, 33, 6, 1), (33, 33, 9, 17),
            (33, 33, 7, 21), (33, 33, 7, 11), (33, 33, 6, 4), (33, 33, 8, 21),
            (33, 33, 7, 20), (33, 33, 6, 0), (33, 33, 6, 22), (33, 33, 6, 10),
            (33, 33, 11, 1), (33, 33, 7, 21), (33, 33, 7, 17), (33, 33, 6, 3),
            (33, 33, 6, 3), (33, 33, 10, 24), (33, 33, 8, 9), (33, 33, 8, 5),
            (33, 33, 7, 11), (33, 33, 6, 12), (33, 33, 6, 31), (33, 33, 6, 28),
            (33, 33, 8, 18), (33, 33, 7, 20), (33, 33, 7, 27), (33, 33, 6, 4),
            (33, 33, 7, 6), (33, 33, 7, 14), (33, 33, 6, 16), (33, 33, 8, 20),
            (33, 33, 7, 6), (33, 33, 7, 5), (33, 33, 6, 23), (33, 33, 6, 25),
            (33, 33, 6, 4), (33, 33, 6, 11), (33, 33, 7, 31), (33, 33, 6, 13),
            (33, 33, 7, 23), (33, 33, 7, 26), (33, 33, 8, 28), (33, 33, 7, 14),
            (33, 33, 6, 6), (33, 33, 7, 0), (33, 33, 6, 32), (33, 33, 7, 26),
            (33, 33, 8, 30), (33, 33, 8, 20), (33, 33, 6, 25), (33, 33, 6, 14),
            (33, 33, 8, 22), (33, 33, 9, 18),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 1533 squarings, 247 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 11, 0, 2),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 14, 0, 2), (16, 15, 0, 2),
            (17, 16, 0, 2), (18, 17, 0, 2), (19, 18, 0, 2), (20, 19, 0, 2),
            (21, 20, 0, 2), (22, 21, 0, 2), (23, 22, 0, 2), (24, 23, 0, 2),
            (25, 24, 0, 2), (26, 25, 0, 2), (27, 26, 0, 2), (28, 27, 0, 2),
            (29, 28, 0, 2), (30, 29, 0, 2), (31, 30, 0, 2), (32, 31, 0, 2),
            (33, 4, 6, 9), (33, 33, 6, 4), (33, 33, 8, 19), (33, 33, 10, 9),
            (33, 33, 7, 19), (33, 33, 9, 27), (33, 33, 7, 13), (33, 33, 8, 19),
            (33, 33, 6, 8), (33, 33, 7, 6), (33, 33, 7, 4), (33, 33, 10, 30),
            (33, 33, 7, 29), (33, 33, 7, 26), (33, 33, 6, 28), (33, 33, 6, 16),
            (33, 33, 8, 9), (33, 33, 6, 16), (33, 33, 10, 3), (33, 33, 9, 28),
            (33, 33, 6, 27), (33, 33, 9, 8), (33, 33, 8, 21), (33, 33, 6, 18),
            (33, 33, 8, 14), (33, 33, 6, 31), (33, 33, 6, 17), (33, 33, 8, 23),
            (33, 33, 7, 4), (33, 33, 8, 0), (33, 33, 7, 21), (33, 33, 6, 14),
            (33, 33, 10, 13), (33, 33, 7, 11), (33, 33, 6, 29), (33, 33, 8, 1),
            (33, 33, 6, 13), (33, 33, 12, 3), (33, 33, 7, 26), (33, 33, 6, 25),
            (33, 33, 6, 27), (33, 33, 7, 8), (33, 33, 7, 5), (33, 33, 9, 23),
            (33, 33, 6, 19), (33, 33, 6, 17), (33, 33, 9, 7), (33, 33, 6, 13),
            (33, 33, 7, 9), (33, 33, 7, 10), (33, 33, 9, 6), (33, 33, 6, 18),
            (33, 33, 6, 14), (33, 33, 7, 10), (33, 33, 6, 8), (33, 33, 6, 17),
            (33, 33, 6, 30), (33, 33, 7, 18), (33, 33, 8, 14), (33, 33, 9, 1),
            (33, 33, 7, 1), (33, 33, 6, 23), (33, 33, 8, 25), (33, 33, 6, 12),
            (33, 33, 9, 15), (33, 33, 6, 24), (33, 33, 8, 17), (33, 33, 8, 5),
            (33, 33, 6, 15), (33, 33, 9, 8), (33, 33, 6, 15), (33, 33, 6, 20),
            (33, 33, 12, 13), (33, 33, 6, 4), (33, 33, 9, 25), (33, 33, 6, 1),
            (33, 33, 6, 14), (33, 33, 6, 9), (33, 33, 10, 4), (33, 33, 10, 16),
            (33, 33, 6, 5), (33, 33, 10, 28), (33, 33, 6, 29), (33, 33, 6, 17),
            (33, 33, 6, 22), (33, 33, 9, 29), (33, 33, 10, 27), (33, 33, 6, 10),
            (33, 33, 9, 15), (33, 33, 7, 8), (33, 33, 7, 14), (33, 33, 7, 20),
            (33, 33, 6, 19), (33, 33, 6, 18), (33, 33, 8, 16), (33, 33, 7, 22),
            (33, 33, 6, 11), (33, 33, 8, 1), (33, 33, 6, 25), (33, 33, 7, 29),
            (33, 33, 6, 27), (33, 33, 6, 7), (33, 33, 6, 18), (33, 33, 8, 29),
            (33, 33, 6, 8), (33, 33, 6, 32), (33, 33, 7, 18), (33, 33, 6, 20),
            (33, 33, 7, 26), (33, 33, 7, 13), (33, 33, 6, 25), (33, 33, 6, 32),
            (33, 33, 7, 30), (33, 33, 8, 27), (33, 33, 7, 28), (33, 33, 6, 29),
            (33, 33, 8, 31), (33, 33, 6, 4), (33, 33, 6, 21), (33, 33, 8, 10),
            (33, 33, 8, 25), (33, 33, 6, 27), (33, 33, 6, 13), (33, 33, 6, 26),
            (33, 33, 7, 10), (33, 33, 6, 10), (33, 33, 6, 29), (33, 33, 7, 7),
            (33, 33, 7, 17), (33, 33, 6, 32), (33, 33, 7, 1), (33, 33, 8, 15),
            (33, 33, 6, 16), (33, 33, 6, 30), (33, 33, 6, 3), (33, 33, 6, 17),
            (33, 33, 6, 5), (33, 33, 7, 31), (33, 33, 9, 23), (33, 33, 7, 16),
            (33, 33, 7, 20), (33, 33, 6, 12), (33, 33, 6, 16), (33, 33, 7, 28),
            (33, 33, 6, 17), (33, 33, 6, 9), (33, 33, 8, 5), (33, 33, 7, 20),
            (33, 33, 9, 25), (33, 33, 7, 13), (33, 33, 6, 22), (33, 33, 7, 1),
            (33, 33, 7, 15), (33, 33, 6, 11), (33, 33, 6, 8), (33, 33, 7, 10),
            (33, 33, 6, 20), (33, 33, 10, 10), (33, 33, 6, 16), (33, 33, 6, 14),
            (33, 33, 6, 0), (33, 33, 6, 15), (33, 33, 6, 14), (33, 33, 7, 10),
            (33, 33, 9, 1), (33, 33, 7, 13), (33, 33, 7, 10), (33, 33, 9, 32),
            (33, 33, 6, 14), (33, 33, 6, 31), (33, 33, 7, 22), (33, 33, 6, 28),
            (33, 33, 6, 27), (33, 33, 6, 3), (33, 33, 6, 0), (33, 33, 6, 29),
            (33, 33, 8, 0), (33, 33, 6, 8), (33, 33, 6, 24), (33, 33, 8, 13),
            (33, 33, 6, 29), (33, 33, 6, 29), (33, 33, 7, 7), (33, 33, 8, 26),
            (33, 33, 9, 28), (33, 33, 15, 32), (33, 33, 7, 13), (33, 33, 7, 23),
            (33, 33, 6, 8), (33, 33, 7, 25), (33, 33, 6, 31), (33, 33, 6, 11),
            (33, 33, 8, 7), (33, 33, 8, 20), (33, 33, 6, 12), (33, 33, 6, 11),
            (33, 33, 9, 10), (33, 33, 6, 21), (33, 33, 8, 21), (33, 33, 6, 22),
            (33, 33, 11, 4), (33, 33, 7, 1), (33, 33, 6, 0), (33, 33, 7, 1),
            (33, 33, 6, 7), (33, 33, 6, 6), (33, 33, 7, 18), (33, 33, 10, 17),
            (33, 33, 7, 32), (33, 33, 9, 26), (33, 33, 7, 25), (33, 33, 6, 15),
            (33, 33, 6, 27), (33, 33, 9, 18), (33, 33, 7, 0), (33, 33, 6, 7),
            (33, 33, 1, 255),
        ]),
    ];
}

/// An element of a prime field of 256 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type EllipticScalar = ::jacobian_encode::field_core::Fp<EllipticScalarPrime, 4>;

/// The constants of [`EllipticScalar`].
#[derive(Clone, Copy, Debug)]
pub struct EllipticScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<4> for EllipticScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x8000000000000000000000000000000000000000000000000000020000000001";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x0000020000000001, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const RADIX: [u64; 4] = [
        0xfffffdffffffffff, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x0000100000000004, 0x0000000000100000, 0x0000000000000000, 0x0000000000000000,
    ];
    const TWO_INV: [u64; 4] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0xfffff5fffffffffb, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xe4055f7c764d9e76, 0xd3faf01df6e233f7, 0xbd2938104bb5cbec, 0x11f0b70c84a4fbbb,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0x82dc1de58d0343c7, 0xd2ac24d98cf17ebe, 0xf6a0659436a9935f, 0x7cad69a57186da5a,
    ];
    const DELTA: [u64; 4] = [
        0x9ed60d46457665da, 0x675052b071341909, 0xe9902424b8166379, 0x4b6646616752a496,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xe4055f7c764d9e76, 0xd3faf01df6e233f7, 0xbd2938104bb5cbec, 0x11f0b70c84a4fbbb,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xe4055f7c764d9e76, 0xd3faf01df6e233f7, 0xbd2938104bb5cbec, 0x11f0b70c84a4fbbb,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 260 squarings, 12 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 1, 0), (4, 3, 1, 0),
            (5, 4, 1, 0), (6, 0, 219, 4), (6, 6, 6, 5), (6, 6, 6, 5),
            (6, 6, 6, 5), (6, 6, 6, 5), (6, 6, 6, 5), (6, 6, 6, 5),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 213 squarings, 0 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[(1, 0, 213, 255)]),
    ];
}
