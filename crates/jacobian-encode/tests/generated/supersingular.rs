// Written by `xtask gen-suite`. Do not edit.
// Warning: the embedding degree is small, 4: a pairing moves logarithms to a field of 3072 bits.
// Warning: the cofactor is unproved: the Hasse–Weil bounds allow others, and the field is too large
// to try every point.

/// A hash function to a group of prime order. An element is 194 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Genus2;

#[rustfmt::skip]
#[allow(dead_code)]
impl Genus2 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Binomial<Genus2Base> = ::jacobian_encode::Binomial::from_constants(
        5,
        [Genus2Base::from_stored([
            0xded65079edbce6d1, 0xf6051111a7261286, 0x4fb62a001b9c182d, 0xe4d07ed429244b55,
            0xcdff1b0e23a79997, 0x5bb98583981e4015, 0x1ec4c21d4e8f77d8, 0x8e324891b01e9105,
            0x215b25ee0f62e27b, 0xcf2451edbeb86797, 0xd9368bfb9e69e5fe, 0x1ffe293781ff0c83,
        ])],
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Binomial<Genus2Base> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Genus2 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Genus2 {
    const NAME: &'static str = "Genus2";
    const SECURITY: usize = 128;
    type Output = Genus2Element;
    type Affine = Genus2Affine;
    type Mapped = ::jacobian_encode::Mapped<Genus2Group>;
    type Scalar = Genus2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<194>;
    type Field = Genus2Base;
    type Inputs = [Genus2Base; 2];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<448>;
    type GroupLaw = Genus2Group;
    type MapToCurve = Genus2;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::Genus2Model<Genus2Base>> for Genus2 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<Genus2Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = Genus2Base>,
    {
        let model = <Genus2Group as ::jacobian_encode::define::GroupParams>::model();
        ::jacobian_encode::define::CurveModel::sum_of_maps(&model, &Self::CURVE, inputs)
    }
}

/// The group of prime order of [`Genus2`].
///
/// An element's 194 bytes are two coefficients of u, and bits that fix v.
#[derive(Clone, Copy, Debug)]
pub struct Genus2Group;

/// An element of [`Genus2Group`].
#[rustfmt::skip]
pub type Genus2Element = ::jacobian_encode::Element<Genus2Group>;

/// An element of [`Genus2Group`] in affine coordinates.
#[rustfmt::skip]
pub type Genus2Affine = ::jacobian_encode::Affine<Genus2Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::Genus2Model<Genus2Base> = ::jacobian_encode::define::Genus2Model::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(15),
        ::jacobian_encode::define::Factor::Large(Genus2Base::from_stored([
            0xc9641094b943f746, 0x0604cd08992b61bc, 0xc294bc0b0031a250, 0x2b128888647603fd,
            0x13a4c7a234c73285, 0x8beb326e9c0d88b0, 0x426557ad4d29c034, 0xa808ea0c2c2dc80a,
            0x4a511cda21663d3a, 0x8878a4b9fd794637, 0x8bbbc6411e31a386, 0xbf446c1dcb9efc88,
        ])),
        ::jacobian_encode::define::Factor::Large(Genus2Base::from_stored([
            0x19d8d2b20745b374, 0xfe18893d19ce4a44, 0xe72a882137cd174b, 0x4ad897417faaa2a3,
            0xd6ec8d02e5a4cabf, 0x5b34a25304651a3b, 0x04b98b42849c304e, 0x147f4f47e4c67a29,
            0x21a9a26a82f87ca7, 0x37b2920975dca1d4, 0x55a06aba9768b691, 0x7dc996c866db0ea1,
        ])),
        ::jacobian_encode::define::Factor::Large(Genus2Base::from_stored([
            0x26c53c0b0ae88d2e, 0xfd24cddba6b56f66, 0xdabfcc31d3b3a2f1, 0xf044e2e23f7ff3f5,
            0xc262d3845877301e, 0x88cef37c8697a759, 0x871650e3c6ea4875, 0x9ebef6ebd729b73d,
            0x327e739fc474bafa, 0xd38bdb0e30caf2be, 0x0070a017e31d11d9, 0xbcae622c9a4895f2,
        ])),
        ::jacobian_encode::define::Factor::Large(Genus2Base::from_stored([
            0xfcbb64682b22a6f6, 0x2980892b83581e75, 0x8fd19c1dfb8241e9, 0x7a69ba64ad69cea4,
            0xb307615ab800caf2, 0x9b76fce730d997ad, 0x69aacbd34fcc24f3, 0x6a9ace3541317b8f,
            0x38fb3084b561f22c, 0xf170f82d1c407e1e, 0xe13c033e06ffc2b4, 0xbe00c2472af7972d,
        ])),
    ],
    [Genus2Base::from_stored([
        0x9c82f16dc936b473, 0xe20f3334f5723794, 0xef227e0052d44889, 0xae717c7c7b6ce1ff,
        0x69fd512a6af6ccc7, 0x132c908ac85ac041, 0x5c4e4657ebae6789, 0xaa96d9b5105bb30f,
        0x641171ca2e28a772, 0x6d6cf5c93c2936c5, 0x8ba3a3f2db3db1fc, 0x5ffa7ba685fd258b,
    ])],
    true,
    None,
    false,
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for Genus2Group {
    type Field = Genus2Base;
    type Scalar = Genus2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<194>;
    type Coordinates = ::jacobian_encode::Genus2Divisor<Genus2Base>;
    type Model = ::jacobian_encode::define::Genus2Model<Genus2Base>;
    type Format = ::jacobian_encode::define::Genus2Format<true>;
    type Map = Genus2;
    const COFACTOR: &'static [u8] = &[
        0x01, 0x88, 0x06, 0x6f, 0xc4, 0x7c, 0x8c, 0xeb, 0x93, 0xc2, 0xdb, 0x96, 0x3e, 0x32,
        0x9e, 0x8d, 0x74, 0x25, 0xbc, 0xab, 0xec, 0x8f, 0xeb, 0x90, 0x46, 0x58, 0xfc, 0xc0,
        0x83, 0x64, 0x31, 0x83, 0xa7, 0x24, 0x38, 0x42, 0x02, 0x4d, 0xc9, 0x16, 0x39, 0x32,
        0x8c, 0x32, 0xed, 0x73, 0xdf, 0x7a, 0x0a, 0xfe, 0x74, 0x01, 0xf9, 0x94, 0x0c, 0xda,
        0xfc, 0x24, 0xd2, 0x8d, 0xb9, 0x78, 0x8c, 0x15, 0x1a, 0x36, 0xf3, 0x76, 0xaa, 0x72,
        0xe7, 0x10, 0xd8, 0x12, 0xc3, 0xda, 0x36, 0x34, 0x84, 0xa8, 0x8d, 0x0b, 0xec, 0xa8,
        0xd1, 0x6c, 0xdf, 0x43, 0x4a, 0x45, 0xda, 0x68, 0x53, 0x79, 0xa7, 0xe4, 0x44, 0x7b,
        0x77, 0x14, 0x6f, 0x5c, 0x84, 0xe6, 0x25, 0x51, 0xc1, 0x9e, 0xcc, 0x6b, 0x24, 0x76,
        0xec, 0xd6, 0x54, 0xd1, 0xaa, 0x12, 0xeb, 0x32, 0xa3, 0x15, 0xca, 0x5e, 0x69, 0x2d,
        0x59, 0x8b, 0x45, 0xa0, 0x57, 0x68, 0xde, 0x65, 0xd2, 0x6b, 0x84, 0x72, 0x46, 0xb9,
        0xcb, 0x1a, 0xd4, 0x00, 0x20, 0x78, 0x25, 0x41, 0x47, 0x8e, 0x03, 0xe3, 0xfe, 0xe2,
        0x9a, 0xdc, 0x54, 0xcd, 0x14, 0x36, 0xa2,
    ];

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                Genus2Base::from_stored([
                    0xa092e5152bcc7513, 0x0124ebc20a825c64, 0x71775579a8f0b98a, 0x00049e92ca01acd1,
                    0x0d1c9ad9210f0cd1, 0xc16f8b6d7bb02c73, 0x7a9e759ea6723b78, 0x24640c0682005f50,
                    0xb067860122814cb5, 0x3db534720ec8cf75, 0xcf23665aa24331b9, 0x0d0df492f0d6af52,
                ]),
                Genus2Base::from_stored([
                    0x4053324160e84fff, 0x8780427a1ad275c5, 0x73676d5f26ec2ca9, 0x278f5504b8e8cc77,
                    0xc02dfab53bcf0526, 0xabdf6593b6b31278, 0xa457c43dec4e831c, 0xacb695cd49a10e5d,
                    0x45eebfaf1f85e680, 0x36a8db096996ef44, 0xff5d3322f2071f26, 0xc798d5a2443f7db4,
                ]),
                Genus2Base::from_stored([
                    0xb6102945f9053a80, 0x6e622d54133361a1, 0x9b20f46abef5a723, 0x74b85619080e948f,
                    0xa3b21065aabd6960, 0x0b1216837d8da711, 0xad7db7d9b770103b, 0x9d9dfb62239181f4,
                    0xa42f863d531da08b, 0xa8d87c9339c6bf3d, 0x9c03b2cddb89cd75, 0x21aed20a418c2324,
                ]),
                Genus2Base::from_stored([
                    0xd1e2facdb5f8db41, 0x60325e30c66de9c8, 0x04a80dcb16fd04eb, 0xa702655f0ef7442f,
                    0x5ff292bab498a49b, 0x99a5f2863eb6c6f6, 0x916a523db68a0818, 0x7696cb916c479274,
                    0x3fc52eaa6bead17b, 0x44173756199ff2fc, 0x2e3e0f548f448c3b, 0x50b5db0d1e062786,
                ]),
                Genus2Base::from_stored([
                    0xded65079edbce6d1, 0xf6051111a7261286, 0x4fb62a001b9c182d, 0xe4d07ed429244b55,
                    0xcdff1b0e23a79997, 0x5bb98583981e4015, 0x1ec4c21d4e8f77d8, 0x8e324891b01e9105,
                    0x215b25ee0f62e27b, 0xcf2451edbeb86797, 0xd9368bfb9e69e5fe, 0x1ffe293781ff0c83,
                ]),
                Genus2Base::from_stored([
                    0xded65079edbce6d1, 0xf6051111a7261286, 0x4fb62a001b9c182d, 0xe4d07ed429244b55,
                    0xcdff1b0e23a79997, 0x5bb98583981e4015, 0x1ec4c21d4e8f77d8, 0x8e324891b01e9105,
                    0x215b25ee0f62e27b, 0xcf2451edbeb86797, 0xd9368bfb9e69e5fe, 0x1ffe293781ff0c83,
                ]),
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<Genus2Base> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for Genus2Group {}

// The order of the generator is unproved: p - 1 was not fully factored.
// It passes every test that the known factors allow.

/// An element of a prime field of 768 bits.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type Genus2Base = ::jacobian_encode::field_core::Fp<Genus2BasePrime, 12>;

/// The constants of [`Genus2Base`].
#[derive(Clone, Copy, Debug)]
pub struct Genus2BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<12> for Genus2BasePrime {
    type Repr = ::jacobian_encode::field_core::Bytes<96>;
    const MODULUS_HEX: &'static str = "0xe001d6c87e00f37c26c9740461961a0130dbae1241479868dea4da11f09d1d8471cdb76e4fe16efae13b3de2b1708827a4467a7c67e1bfea3200e4f1dc5866681b2f812bd6dbb4aab049d5ffe463e7d209faeeee58d9ed792129af861243192f";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 12] = [
        0x2129af861243192f, 0x09faeeee58d9ed79, 0xb049d5ffe463e7d2, 0x1b2f812bd6dbb4aa,
        0x3200e4f1dc586668, 0xa4467a7c67e1bfea, 0xe13b3de2b1708827, 0x71cdb76e4fe16efa,
        0xdea4da11f09d1d84, 0x30dbae1241479868, 0x26c9740461961a01, 0xe001d6c87e00f37c,
    ];
    const RADIX: [u64; 12] = [
        0xded65079edbce6d1, 0xf6051111a7261286, 0x4fb62a001b9c182d, 0xe4d07ed429244b55,
        0xcdff1b0e23a79997, 0x5bb98583981e4015, 0x1ec4c21d4e8f77d8, 0x8e324891b01e9105,
        0x215b25ee0f62e27b, 0xcf2451edbeb86797, 0xd9368bfb9e69e5fe, 0x1ffe293781ff0c83,
    ];
    const RADIX_SQUARED: [u64; 12] = [
        0xa014a8215b9b89e3, 0xb7c765487595cd5f, 0xf766e34e4a621f91, 0x16a53ab67e0e1945,
        0xb0b3be9c6991439f, 0xcac893f725d3e2b5, 0x8a1949b9324ceff7, 0x237ea16e86186558,
        0xf5c13ec8bb3bf179, 0xf48a5a9f4d9ace83, 0x0021e4e3365feffd, 0x1a58adc8f02b72a2,
    ];
    const TWO_INV: [u64; 12] = [
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x8000000000000000,
    ];
    const GENERATOR: [u64; 12] = [
        0x5a2f9261a4b08215, 0xce19555843be5ca2, 0x8e8ed2008a0c78e5, 0x78127a24cdb578aa,
        0x05fb8746b245fff7, 0xca9f9b91f897406d, 0x99d7ca9288cd5739, 0xc6fb6ad87098d519,
        0xa6c7bda64cee6c69, 0x0bb599a4b99a05f3, 0x3e10bbea18117dfa, 0x9ff6ce1589fb3e93,
    ];
    const ROOT_OF_UNITY: [u64; 12] = [
        0x42535f0c2486325e, 0x13f5dddcb1b3daf2, 0x6093abffc8c7cfa4, 0x365f0257adb76955,
        0x6401c9e3b8b0ccd0, 0x488cf4f8cfc37fd4, 0xc2767bc562e1104f, 0xe39b6edc9fc2ddf5,
        0xbd49b423e13a3b08, 0x61b75c24828f30d1, 0x4d92e808c32c3402, 0xc003ad90fc01e6f8,
    ];
    const ROOT_OF_UNITY_INV: [u64; 12] = [
        0x42535f0c2486325e, 0x13f5dddcb1b3daf2, 0x6093abffc8c7cfa4, 0x365f0257adb76955,
        0x6401c9e3b8b0ccd0, 0x488cf4f8cfc37fd4, 0xc2767bc562e1104f, 0xe39b6edc9fc2ddf5,
        0xbd49b423e13a3b08, 0x61b75c24828f30d1, 0x4d92e808c32c3402, 0xc003ad90fc01e6f8,
    ];
    const DELTA: [u64; 12] = [
        0x5f70cd5600a93edc, 0xe88dddee482a06c0, 0xb7ec98030512a506, 0x06cddf347ff83d54,
        0x87e6f58be654cc9d, 0x084a9a64a34f0262, 0x5d853b3497b11baa, 0x8d7fefef4357dc8f,
        0xa5f82609aed0c583, 0xa7f8f600dc2b5487, 0xc1f74f85539527de, 0x7fcc821237e55e6b,
    ];
    const SQRT_UNITY: [u64; 12] = [
        0x42535f0c2486325e, 0x13f5dddcb1b3daf2, 0x6093abffc8c7cfa4, 0x365f0257adb76955,
        0x6401c9e3b8b0ccd0, 0x488cf4f8cfc37fd4, 0xc2767bc562e1104f, 0xe39b6edc9fc2ddf5,
        0xbd49b423e13a3b08, 0x61b75c24828f30d1, 0x4d92e808c32c3402, 0xc003ad90fc01e6f8,
    ];
    const SQRT_FACTOR: [u64; 12] = [
        0xded65079edbce6d1, 0xf6051111a7261286, 0x4fb62a001b9c182d, 0xe4d07ed429244b55,
        0xcdff1b0e23a79997, 0x5bb98583981e4015, 0x1ec4c21d4e8f77d8, 0x8e324891b01e9105,
        0x215b25ee0f62e27b, 0xcf2451edbeb86797, 0xd9368bfb9e69e5fe, 0x1ffe293781ff0c83,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 768 squarings, 139 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 0, 1, 255), (4, 2, 0, 3),
            (5, 4, 0, 3), (6, 5, 0, 3), (7, 6, 0, 3), (8, 7, 0, 3),
            (9, 8, 0, 3), (10, 9, 0, 3), (11, 10, 0, 3), (12, 11, 0, 3),
            (13, 12, 0, 3), (14, 13, 0, 3), (15, 14, 0, 3), (16, 15, 0, 3),
            (17, 16, 0, 3), (18, 17, 0, 3), (19, 18, 0, 3), (20, 19, 0, 3),
            (21, 20, 0, 3), (22, 21, 0, 3), (23, 22, 0, 3), (24, 23, 0, 3),
            (25, 24, 0, 3), (26, 25, 0, 3), (27, 26, 0, 3), (28, 27, 0, 3),
            (29, 28, 0, 3), (30, 29, 0, 3), (31, 30, 0, 3), (32, 2, 14, 1),
            (32, 32, 6, 21), (32, 32, 6, 12), (32, 32, 10, 31), (32, 32, 10, 0),
            (32, 32, 6, 28), (32, 32, 6, 23), (32, 32, 6, 16), (32, 32, 7, 13),
            (32, 32, 6, 4), (32, 32, 6, 14), (32, 32, 13, 17), (32, 32, 6, 1),
            (32, 32, 6, 5), (32, 32, 8, 6), (32, 32, 13, 9), (32, 32, 6, 1),
            (32, 32, 6, 13), (32, 32, 6, 21), (32, 32, 6, 16), (32, 32, 6, 4),
            (32, 32, 6, 0), (32, 32, 7, 17), (32, 32, 6, 25), (32, 32, 6, 1),
            (32, 32, 6, 8), (32, 32, 6, 23), (32, 32, 7, 20), (32, 32, 7, 13),
            (32, 32, 7, 16), (32, 32, 7, 7), (32, 32, 6, 16), (32, 32, 7, 14),
            (32, 32, 9, 29), (32, 32, 9, 8), (32, 32, 6, 24), (32, 32, 6, 25),
            (32, 32, 6, 13), (32, 32, 7, 29), (32, 32, 7, 28), (32, 32, 8, 31),
            (32, 32, 6, 16), (32, 32, 6, 13), (32, 32, 6, 23), (32, 32, 6, 21),
            (32, 32, 6, 16), (32, 32, 7, 14), (32, 32, 6, 19), (32, 32, 6, 23),
            (32, 32, 9, 21), (32, 32, 8, 11), (32, 32, 9, 8), (32, 32, 11, 19),
            (32, 32, 6, 20), (32, 32, 9, 17), (32, 32, 8, 30), (32, 32, 6, 7),
            (32, 32, 6, 17), (32, 32, 8, 31), (32, 32, 8, 6), (32, 32, 6, 31),
            (32, 32, 6, 26), (32, 32, 8, 12), (32, 32, 12, 2), (32, 32, 7, 9),
            (32, 32, 6, 24), (32, 32, 6, 27), (32, 32, 7, 5), (32, 32, 10, 25),
            (32, 32, 6, 6), (32, 32, 8, 1), (32, 32, 6, 12), (32, 32, 6, 15),
            (32, 32, 12, 18), (32, 32, 7, 30), (32, 32, 6, 13), (32, 32, 6, 13),
            (32, 32, 6, 22), (32, 32, 7, 10), (32, 32, 7, 21), (32, 32, 6, 0),
            (32, 32, 6, 4), (32, 32, 6, 26), (32, 32, 7, 31), (32, 32, 6, 31),
            (32, 32, 8, 17), (32, 32, 8, 15), (32, 32, 6, 7), (32, 32, 6, 20),
            (32, 32, 6, 0), (32, 32, 6, 7), (32, 32, 6, 26), (32, 32, 6, 27),
            (32, 32, 7, 29), (32, 32, 6, 18), (32, 32, 6, 17), (32, 32, 6, 12),
            (32, 32, 6, 29), (32, 32, 7, 23), (32, 32, 6, 4), (32, 32, 8, 4),
            (32, 32, 6, 9), (32, 32, 7, 23), (32, 32, 6, 16), (32, 32, 6, 16),
            (32, 32, 6, 4), (32, 32, 6, 1), (32, 32, 8, 12), (32, 32, 8, 22),
        ]),
        // x^(-1/5): 769 squarings, 139 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(5), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 11, 0, 2),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 14, 0, 2), (16, 15, 0, 2),
            (17, 0, 5, 0), (17, 17, 5, 10), (17, 17, 6, 8), (17, 17, 11, 7),
            (17, 17, 5, 15), (17, 17, 6, 13), (17, 17, 10, 0), (17, 17, 6, 5),
            (17, 17, 5, 0), (17, 17, 6, 15), (17, 17, 5, 3), (17, 17, 6, 8),
            (17, 17, 5, 1), (17, 17, 5, 8), (17, 17, 5, 10), (17, 17, 5, 6),
            (17, 17, 5, 11), (17, 17, 5, 0), (17, 17, 6, 7), (17, 17, 5, 12),
            (17, 17, 5, 1), (17, 17, 5, 4), (17, 17, 6, 4), (17, 17, 6, 11),
            (17, 17, 9, 10), (17, 17, 6, 15), (17, 17, 6, 5), (17, 17, 8, 14),
            (17, 17, 7, 9), (17, 17, 5, 6), (17, 17, 5, 7), (17, 17, 5, 13),
            (17, 17, 7, 4), (17, 17, 5, 13), (17, 17, 6, 16), (17, 17, 6, 14),
            (17, 17, 6, 0), (17, 17, 5, 6), (17, 17, 7, 4), (17, 17, 7, 9),
            (17, 17, 5, 8), (17, 17, 9, 4), (17, 17, 8, 9), (17, 17, 7, 5),
            (17, 17, 10, 15), (17, 17, 6, 14), (17, 17, 5, 8), (17, 17, 7, 10),
            (17, 17, 9, 15), (17, 17, 5, 0), (17, 17, 5, 5), (17, 17, 5, 7),
            (17, 17, 5, 0), (17, 17, 5, 13), (17, 17, 6, 4), (17, 17, 7, 6),
            (17, 17, 5, 9), (17, 17, 9, 0), (17, 17, 6, 0), (17, 17, 8, 3),
            (17, 17, 8, 14), (17, 17, 6, 3), (17, 17, 5, 9), (17, 17, 5, 5),
            (17, 17, 7, 3), (17, 17, 6, 16), (17, 17, 5, 13), (17, 17, 9, 16),
            (17, 17, 7, 11), (17, 17, 9, 16), (17, 17, 5, 16), (17, 17, 6, 6),
            (17, 17, 5, 11), (17, 17, 6, 13), (17, 17, 5, 11), (17, 17, 5, 6),
            (17, 17, 6, 3), (17, 17, 6, 11), (17, 17, 5, 12), (17, 17, 5, 7),
            (17, 17, 9, 8), (17, 17, 6, 12), (17, 17, 7, 7), (17, 17, 5, 5),
            (17, 17, 5, 15), (17, 17, 5, 3), (17, 17, 7, 14), (17, 17, 8, 0),
            (17, 17, 5, 7), (17, 17, 10, 15), (17, 17, 6, 14), (17, 17, 8, 13),
            (17, 17, 5, 10), (17, 17, 6, 10), (17, 17, 5, 9), (17, 17, 5, 8),
            (17, 17, 7, 14), (17, 17, 7, 13), (17, 17, 5, 8), (17, 17, 9, 15),
            (17, 17, 5, 16), (17, 17, 6, 3), (17, 17, 5, 16), (17, 17, 10, 6),
            (17, 17, 5, 16), (17, 17, 6, 8), (17, 17, 6, 12), (17, 17, 5, 0),
            (17, 17, 5, 1), (17, 17, 6, 11), (17, 17, 7, 16), (17, 17, 6, 4),
            (17, 17, 6, 8), (17, 17, 6, 16), (17, 17, 6, 0), (17, 17, 6, 13),
            (17, 17, 5, 5), (17, 17, 5, 13), (17, 17, 10, 15), (17, 17, 6, 5),
            (17, 17, 6, 4), (17, 17, 6, 11), (17, 17, 6, 3), (17, 17, 5, 11),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 766 squarings, 139 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 0, 1, 255), (4, 2, 0, 3),
            (5, 4, 0, 3), (6, 5, 0, 3), (7, 6, 0, 3), (8, 7, 0, 3),
            (9, 8, 0, 3), (10, 9, 0, 3), (11, 10, 0, 3), (12, 11, 0, 3),
            (13, 12, 0, 3), (14, 13, 0, 3), (15, 14, 0, 3), (16, 15, 0, 3),
            (17, 16, 0, 3), (18, 17, 0, 3), (19, 18, 0, 3), (20, 19, 0, 3),
            (21, 20, 0, 3), (22, 21, 0, 3), (23, 22, 0, 3), (24, 23, 0, 3),
            (25, 24, 0, 3), (26, 25, 0, 3), (27, 26, 0, 3), (28, 27, 0, 3),
            (29, 28, 0, 3), (30, 29, 0, 3), (31, 30, 0, 3), (32, 2, 14, 1),
            (32, 32, 6, 21), (32, 32, 6, 12), (32, 32, 10, 31), (32, 32, 10, 0),
            (32, 32, 6, 28), (32, 32, 6, 23), (32, 32, 6, 16), (32, 32, 7, 13),
            (32, 32, 6, 4), (32, 32, 6, 14), (32, 32, 13, 17), (32, 32, 6, 1),
            (32, 32, 6, 5), (32, 32, 8, 6), (32, 32, 13, 9), (32, 32, 6, 1),
            (32, 32, 6, 13), (32, 32, 6, 21), (32, 32, 6, 16), (32, 32, 6, 4),
            (32, 32, 6, 0), (32, 32, 7, 17), (32, 32, 6, 25), (32, 32, 6, 1),
            (32, 32, 6, 8), (32, 32, 6, 23), (32, 32, 7, 20), (32, 32, 7, 13),
            (32, 32, 7, 16), (32, 32, 7, 7), (32, 32, 6, 16), (32, 32, 7, 14),
            (32, 32, 9, 29), (32, 32, 9, 8), (32, 32, 6, 24), (32, 32, 6, 25),
            (32, 32, 6, 13), (32, 32, 7, 29), (32, 32, 7, 28), (32, 32, 8, 31),
            (32, 32, 6, 16), (32, 32, 6, 13), (32, 32, 6, 23), (32, 32, 6, 21),
            (32, 32, 6, 16), (32, 32, 7, 14), (32, 32, 6, 19), (32, 32, 6, 23),
            (32, 32, 9, 21), (32, 32, 8, 11), (32, 32, 9, 8), (32, 32, 11, 19),
            (32, 32, 6, 20), (32, 32, 9, 17), (32, 32, 8, 30), (32, 32, 6, 7),
            (32, 32, 6, 17), (32, 32, 8, 31), (32, 32, 8, 6), (32, 32, 6, 31),
            (32, 32, 6, 26), (32, 32, 8, 12), (32, 32, 12, 2), (32, 32, 7, 9),
            (32, 32, 6, 24), (32, 32, 6, 27), (32, 32, 7, 5), (32, 32, 10, 25),
            (32, 32, 6, 6), (32, 32, 8, 1), (32, 32, 6, 12), (32, 32, 6, 15),
            (32, 32, 12, 18), (32, 32, 7, 30), (32, 32, 6, 13), (32, 32, 6, 13),
            (32, 32, 6, 22), (32, 32, 7, 10), (32, 32, 7, 21), (32, 32, 6, 0),
            (32, 32, 6, 4), (32, 32, 6, 26), (32, 32, 7, 31), (32, 32, 6, 31),
            (32, 32, 8, 17), (32, 32, 8, 15), (32, 32, 6, 7), (32, 32, 6, 20),
            (32, 32, 6, 0), (32, 32, 6, 7), (32, 32, 6, 26), (32, 32, 6, 27),
            (32, 32, 7, 29), (32, 32, 6, 18), (32, 32, 6, 17), (32, 32, 6, 12),
            (32, 32, 6, 29), (32, 32, 7, 23), (32, 32, 6, 4), (32, 32, 8, 4),
            (32, 32, 6, 9), (32, 32, 7, 23), (32, 32, 6, 16), (32, 32, 6, 16),
            (32, 32, 6, 4), (32, 32, 6, 1), (32, 32, 8, 12), (32, 32, 6, 5),
        ]),
    ];
}

/// An element of a prime field of 256 bits.
///
/// Its multiplicative generator is 3.
#[rustfmt::skip]
pub type Genus2Scalar = ::jacobian_encode::field_core::Fp<Genus2ScalarPrime, 4>;

/// The constants of [`Genus2Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Genus2ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<4> for Genus2ScalarPrime {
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
