// Written by `cargo xtask codegen`. Do not edit.

use super::bls12_381::Bls12381Base;

#[rustfmt::skip]
pub const A: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    0x0000000000000000, 0x0000000000000000,
]), c1: Bls12381Base::from_stored([
    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    0x0000000000000000, 0x0000000000000000,
]) };

#[rustfmt::skip]
pub const B: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0xaa270000000cfff3, 0x53cc0032fc34000a, 0x478fe97a6b0a807f, 0xb1d37ebee6ba24d7,
    0x8ec9733bbf78ab2f, 0x09d645513d83de7e,
]), c1: Bls12381Base::from_stored([
    0xaa270000000cfff3, 0x53cc0032fc34000a, 0x478fe97a6b0a807f, 0xb1d37ebee6ba24d7,
    0x8ec9733bbf78ab2f, 0x09d645513d83de7e,
]) };

#[rustfmt::skip]
pub const GENERATOR_X: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0xf5f28fa202940a10, 0xb3f5fb2687b4961a, 0xa1a893b53e2ae580, 0x9894999d1a3caee9,
    0x6f67b7631863366b, 0x058191924350bcd7,
]), c1: Bls12381Base::from_stored([
    0xa5a9c0759e23f606, 0xaaa0c59dbccd60c3, 0x3bb17e18e2867806, 0x1b1ab6cc8541b367,
    0xc2b6ed0ef2158547, 0x11922a097360edf3,
]) };

#[rustfmt::skip]
pub const GENERATOR_Y: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0x4c730af860494c4a, 0x597cfa1f5e369c5a, 0xe7e6856caa0a635a, 0xbbefb5e96e0d495f,
    0x07d3a975f0ef25a2, 0x0083fd8e7e80dae5,
]), c1: Bls12381Base::from_stored([
    0xadc0fc92df64b05d, 0x18aa270a2b1461dc, 0x86adac6a3be4eba0, 0x79495c4ec93da33a,
    0xe7175850a43ccaed, 0x0b2bc2a163de1bf2,
]) };

#[rustfmt::skip]
pub const Z: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0x87ebfffffff9555c, 0x656fffe5da8ffffa, 0x0fd0749345d33ad2, 0xd951e663066576f4,
    0xde291a3d41e980d3, 0x0815664c7dfe040d,
]), c1: Bls12381Base::from_stored([
    0x43f5fffffffcaaae, 0x32b7fff2ed47fffd, 0x07e83a49a2e99d69, 0xeca8f3318332bb7a,
    0xef148d1ea0f4c069, 0x040ab3263eff0206,
]) };

#[rustfmt::skip]
pub const ISOGENOUS_A: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    0x0000000000000000, 0x0000000000000000,
]), c1: Bls12381Base::from_stored([
    0xe53a000003135242, 0x01080c0fdef80285, 0xe7889edbe340f6bd, 0x0b51375126310601,
    0x02d6985717c744ab, 0x1220b4e979ea5467,
]) };

#[rustfmt::skip]
pub const ISOGENOUS_B: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0x22ea00000cf89db2, 0x6ec832df71380aa4, 0x6e1b94403db5a66e, 0x75bf3c53a79473ba,
    0x3dd3a569412c0a34, 0x125cdb5e74dc4fd1,
]), c1: Bls12381Base::from_stored([
    0x22ea00000cf89db2, 0x6ec832df71380aa4, 0x6e1b94403db5a66e, 0x75bf3c53a79473ba,
    0x3dd3a569412c0a34, 0x125cdb5e74dc4fd1,
]) };

#[rustfmt::skip]
pub const PSI_X: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
    0x0000000000000000, 0x0000000000000000,
]), c1: Bls12381Base::from_stored([
    0x890dc9e4867545c3, 0x2af322533285a5d5, 0x50880866309b7e2c, 0xa20d1b8c7e881024,
    0x14e4f04fe2db9068, 0x14e56d3f1564853a,
]) };

#[rustfmt::skip]
pub const PSI_Y: field_core::Fp2<Bls12381Base> = field_core::Fp2 { c0: Bls12381Base::from_stored([
    0x3e2f585da55c9ad1, 0x4294213d86c18183, 0x382844c88b623732, 0x92ad2afd19103e18,
    0x1d794e4fac7cf0b9, 0x0bd592fc7d825ec8,
]), c1: Bls12381Base::from_stored([
    0x7bcfa7a25aa30fda, 0xdc17dec12a927e7c, 0x2f088dd86b4ebef1, 0xd1ca2087da74d4a7,
    0x2da2596696cebc1d, 0x0e2b7eedbbfd87d2,
]) };

#[rustfmt::skip]
pub const COFACTOR: &[u8] = &[
    0x05, 0xd5, 0x43, 0xa9, 0x54, 0x14, 0xe7, 0xf1, 0x09, 0x1d, 0x50, 0x79, 0x28, 0x76,
    0xa2, 0x02, 0xcd, 0x91, 0xde, 0x45, 0x47, 0x08, 0x5a, 0xba, 0xa6, 0x8a, 0x20, 0x5b,
    0x2e, 0x5a, 0x7d, 0xdf, 0xa6, 0x28, 0xf1, 0xcb, 0x4d, 0x9e, 0x82, 0xef, 0x21, 0x53,
    0x7e, 0x29, 0x3a, 0x66, 0x91, 0xae, 0x16, 0x16, 0xec, 0x6e, 0x78, 0x6f, 0x0c, 0x70,
    0xcf, 0x1c, 0x38, 0xe3, 0x1c, 0x72, 0x38, 0xe5,
];

#[rustfmt::skip]
pub const ISOGENY: crate::models::isogeny::Isogeny<field_core::Fp2<Bls12381Base>> = crate::models::isogeny::Isogeny {
    kernel: &[
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x223b00000013aa97, 0xee5c004d21a40010, 0x37bf74e7253745ac, 0xd881985be054ade3,
            0xb0a058fe7d8f2a5b, 0x01c0df04bf85da70,
        ]), c1: Bls12381Base::from_stored([
            0x97c3ffffffec0014, 0x304fffb18fafffef, 0x2f715db9d179b077, 0x8bf5b329133064dc,
            0x9a7b4eb7c5bc827b, 0x184032e579fa0c29,
        ]) },
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x760900000002fffd, 0xebf4000bc40c0002, 0x5f48985753c758ba, 0x77ce585370525745,
            0x5c071a97a256ec6d, 0x15f65ec3fa80e493,
        ]), c1: Bls12381Base::from_stored([
            0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
            0x0000000000000000, 0x0000000000000000,
        ]) },
    ],
    x: &[
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x47f671c71ce05e62, 0x06dd57071206393e, 0x7c80cd2af3fd71a2, 0x048103ea9e6cd062,
            0xc54516acc8d037f6, 0x13808f550920ea41,
        ]), c1: Bls12381Base::from_stored([
            0x47f671c71ce05e62, 0x06dd57071206393e, 0x7c80cd2af3fd71a2, 0x048103ea9e6cd062,
            0xc54516acc8d037f6, 0x13808f550920ea41,
        ]) },
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
            0x0000000000000000, 0x0000000000000000,
        ]), c1: Bls12381Base::from_stored([
            0x5fe55555554c71d0, 0x873fffdd236aaaa3, 0x6a6b4619b26ef918, 0x21c2888408874945,
            0x2836cda7028cabc5, 0x0ac73310a7fd5abd,
        ]) },
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x0a0c5555555971c3, 0xdb0c00101f9eaaae, 0xb1fb2f941d797997, 0xd3960742ef416e1c,
            0xb70040e2c20556f4, 0x149d7861e581393b,
        ]), c1: Bls12381Base::from_stored([
            0xaff2aaaaaaa638e8, 0x439fffee91b55551, 0xb535a30cd9377c8c, 0x90e144420443a4a2,
            0x941b66d3814655e2, 0x0563998853fead5e,
        ]) },
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x40aac71c71c725ed, 0x190955557a84e38e, 0xd817050a8f41abc3, 0xd86485d4c87f6fb1,
            0x696eb479f885d059, 0x198e1a74328002d2,
        ]), c1: Bls12381Base::from_stored([
            0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
            0x0000000000000000, 0x0000000000000000,
        ]) },
    ],
    y: &[
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x96d8f684bdfc77be, 0xb530e4f43b66d0e2, 0x184a88ff379652fd, 0x57cb23ecfae804e1,
            0x0fd2e39eada3eba9, 0x08c8055e31c5d5c3,
        ]), c1: Bls12381Base::from_stored([
            0x96d8f684bdfc77be, 0xb530e4f43b66d0e2, 0x184a88ff379652fd, 0x57cb23ecfae804e1,
            0x0fd2e39eada3eba9, 0x08c8055e31c5d5c3,
        ]) },
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
            0x0000000000000000, 0x0000000000000000,
        ]), c1: Bls12381Base::from_stored([
            0xbf0a71c71c91b406, 0x4d6d55d28b7638fd, 0x9d82f98e5f205aee, 0xa27aa27b1d1a18d5,
            0x02c3b2b2d2938e86, 0x0c7d13420b09807f,
        ]) },
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0xd7f9555555531c74, 0x21cffff748daaaa8, 0x5a9ad1866c9bbe46, 0x4870a2210221d251,
            0x4a0db369c0a32af1, 0x02b1ccc429ff56af,
        ]), c1: Bls12381Base::from_stored([
            0xe205aaaaaaac8e37, 0xfcdc000768795556, 0x0c96011a8a1537dd, 0x1c06a963f163406e,
            0x010df44c82a881e6, 0x174f45260f808feb,
        ]) },
        field_core::Fp2 { c0: Bls12381Base::from_stored([
            0xa470bda12f67f35c, 0xc0fe38e23327b425, 0xc9d3d0f2c6f0678d, 0x1c55c9935b5a982e,
            0x27f6c0e2f0746764, 0x117c5e6e28aa9054,
        ]), c1: Bls12381Base::from_stored([
            0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
            0x0000000000000000, 0x0000000000000000,
        ]) },
    ],
};
