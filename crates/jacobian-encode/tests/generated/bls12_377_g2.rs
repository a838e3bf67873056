// Written by `xtask gen-suite`. Do not edit.
// BLS12377G2_XMD:SHA-256_SSWU_RO_
// Source: arkworks (ark-bls12-377)
// Warning: the embedding degree is small, 6: a pairing moves logarithms to a field of 4521 bits.
// Warning: the cofactor is unproved: the Hasse–Weil bounds allow others, and the field is too large
// to try every point; `count` may confirm it.

/// A hash function to a group of prime order. An element is 97 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Bls12377G2;

#[rustfmt::skip]
#[allow(dead_code)]
impl Bls12377G2 {
    /// The curve that the map reaches first, with that map.
    pub const CURVE: ::jacobian_encode::Sswu<::jacobian_encode::field_core::Fp2<Bls12377G2Base>> = ::jacobian_encode::Sswu::from_constants(
        [
            ::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0x3b523c8cdcff9889, 0xc4780e8aecb49c4e, 0xb6213978038aee6f, 0x3dfa913b0bb775fa,
                    0x7dc49dcc25fe2b32, 0x013fd9f9381384b3,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x4037a99f9382f7cf, 0xcf59a5e803bc10f3, 0xc5fe6b60f3e4a2f9, 0x8e73810c455247e7,
                    0x8b82b6cf45af0adf, 0x018d59c91b4959e9,
                ]),
            },
            ::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0x8e12acc352f1d411, 0x75a312f9c520c883, 0x5c2bd664a307a847, 0x17e419dbc89cc18e,
                    0x782239981ee6b04f, 0x008a8dd122f55fe5,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x20c316aeaae12d45, 0x9033a807ecda62f5, 0xad04281c8e9f799f, 0x721250e7ea917628,
                    0x2b735c35b0e9c073, 0x0128b6ff2b34c941,
                ]),
            },
        ],
        ::jacobian_encode::define::SqrtRatio {
            z: ::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0x928dbffffffff8dd, 0x89e5625d6ffffc4a, 0x1d0a45634fc3275b, 0x79468ec02af56996,
                    0x48c5f3b8bcf25f34, 0x01961dc45c98447b,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x02cdffffffffff68, 0x51409f837fffffb1, 0x9f7db3a98a7d3ff2, 0x7b4e97b76e7c6305,
                    0x4cf495bf803c84e8, 0x008d6661e2fdf49a,
                ]),
            },
            two_adicity: 47,
            unity: ::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                    0x0000000000000000, 0x0000000000000000,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x8630fe0d7020eeb2, 0xb5732f8ec0c0ed7d, 0xa5d1c1738530a517, 0x9a1b5eec4d5fd8ba,
                    0x0c31e041b98385a2, 0x01ab2b45f27b8006,
                ]),
            },
            factor: ::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0x1487bc83921e06a1, 0x270e46d69678643b, 0xbe00d71cedc90982, 0x688251a6640ddd52,
                    0x00d67328a1a4e4cb, 0x0086ab9abbec6c66,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x4a3fb1f4c68f6765, 0x9631f8ae15e2dc7b, 0x47176e5449c4b0b2, 0x9356c07206260053,
                    0x13ee657c9f4632fe, 0x0047dc1cebdb57d3,
                ]),
            },
        },
    );

    /// [`CURVE`](Self::CURVE).
    pub fn curve() -> ::jacobian_encode::Sswu<::jacobian_encode::field_core::Fp2<Bls12377G2Base>> {
        Self::CURVE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::Sealed for Bls12377G2 {}

#[rustfmt::skip]
impl ::jacobian_encode::Suite for Bls12377G2 {
    const NAME: &'static str = "Bls12377G2";
    const SECURITY: usize = 128;
    type Output = Bls12377G2Element;
    type Affine = Bls12377G2Affine;
    type Mapped = ::jacobian_encode::Mapped<Bls12377G2Group>;
    type Scalar = Bls12377G2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<97>;
    type Field = Bls12377G2Base;
    type Inputs = [Bls12377G2Base; 2];
    type Hash = ::jacobian_encode::field_core::Sha256;
    type Expansion = ::jacobian_encode::field_core::Bytes<256>;
    type GroupLaw = Bls12377G2Group;
    type MapToCurve = Bls12377G2;
}

#[rustfmt::skip]
impl ::jacobian_encode::define::MapToCurve<::jacobian_encode::define::WeierstrassModel<::jacobian_encode::field_core::Fp2<Bls12377G2Base>>> for Bls12377G2 {
    fn map_and_add<L>(inputs: &[L]) -> ::jacobian_encode::define::ProjectivePoint<Bls12377G2Group, L>
    where
        L: ::jacobian_encode::define::Lanes<Scalar = ::jacobian_encode::field_core::Fp2<Bls12377G2Base>>,
    {
        ISOGENY.sum_of_maps(&Self::CURVE, inputs)
    }
}

#[rustfmt::skip]
const ISOGENY: ::jacobian_encode::define::Isogeny<'static, ::jacobian_encode::field_core::Fp2<Bls12377G2Base>> = ::jacobian_encode::define::Isogeny {
    two_torsion: &[::jacobian_encode::field_core::Fp2 {
        c0: Bls12377G2Base::from_stored([
            0x02cdffffffffff68, 0x51409f837fffffb1, 0x9f7db3a98a7d3ff2, 0x7b4e97b76e7c6305,
            0x4cf495bf803c84e8, 0x008d6661e2fdf49a,
        ]),
        c1: Bls12377G2Base::from_stored([
            0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
            0x0000000000000000, 0x0000000000000000,
        ]),
    }],
    kernel: &[
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x5f57861bfa467caf, 0x825aa951e21266c0, 0xe776aea623983fd1, 0xfa9cabde90e6aed0,
                0x1262e5aa8b033e54, 0x01ad9bbf7dabee21,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xf89e803973f2fb23, 0x845806ede884cc4c, 0xbedd6d88196dcacc, 0xa1a3fb547e7c4ae3,
                0xe7886b570c3b8575, 0x0045de7803eed33a,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x7f6a7954cc748858, 0x094ff4807855e9ac, 0x69afd81f4c68f51a, 0xb3de5460ad055729,
                0x8adf1e703d32ba2d, 0x0172b7b2978afee8,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x9edd7bf8d6bc750e, 0x165c627f1f7b294b, 0x2f749d582e9c9ae8, 0x0eb75b0995d4c3eb,
                0xd6a452d61e61f7d3, 0x003d8dd5373892d9,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x71dbad0684403fd0, 0xb866b92c19a278be, 0x1ecb0623069b299f, 0xbd32572741ed85ef,
                0x8064ddd0be82f7e0, 0x001c8f77ae66beb7,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x0abd8596c8474f57, 0x2d7b5a855e16f30d, 0xe6bf284903294f12, 0x4be413d58a85fb9d,
                0xb2159317daeb928d, 0x001d016b4849e3a2,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x3c01fe64d87ea8f3, 0xc37957c77acd452c, 0x27ae437241cbc46c, 0xc782d778eaf17a57,
                0x3ffaedf846b562e1, 0x00341bcea98cfab8,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xe6d4a58627dea45b, 0x54af3dc81aeab886, 0x477b1e7b5fb3289f, 0x9ce15bce6b453f0a,
                0x2b7fb5b9a8ba5b04, 0x0029524e7563680c,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x36ba487039073517, 0xc493b8b49374b3a0, 0x6a764a6281cb2075, 0x87c1cfbd181f6cb4,
                0xef58174f73d1f896, 0x00fb29a32e44d5d2,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x1654eb36b1cc28f0, 0xfa0c13a7daa7cb19, 0x95cef6bb99117da9, 0x18881c306c02680d,
                0x378a995257934511, 0x003975d6674f13f2,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x9554c8751f6a0ae4, 0xb18bbfbcb2c32e7d, 0xe1f43665a575529b, 0xf111e10b68e949ae,
                0x3c897f456ec963ac, 0x014120128777ee5e,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x8d1ed782af1ddd07, 0x152429994095aedb, 0x88dec0926c68ec8c, 0x502aa9ced09520ec,
                0xc67f37703da74677, 0x009d98657780c66b,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x6b91e5ac8a86c6ec, 0x69c68ac9cf4a16a7, 0xd7cfb9a61d02fdfb, 0x88e155cf70335f92,
                0xd0e2db542d91b3ee, 0x007b54628a15032b,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x2154e0dd961fa965, 0x905123d2e416612a, 0xb55b734704c4f125, 0xda93e151e9da25a7,
                0x4f324c5e3dc695a4, 0x002138523eeff129,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x0c4e0ee57fbaaa5a, 0x214dd04832a8d907, 0x2fd9e36f6014d23e, 0x232c4ba72b68f1fc,
                0xdf9f4ef58fccc931, 0x0136b97a2745c86d,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x461d7572b82a9ced, 0x230e3d5fc803641f, 0x55cbaeecfb5a6c7d, 0xd07cd45d4d803ef2,
                0xaa9a13107e0fd968, 0x0140f60aebcbefbc,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xa9a41ed6a1d4ce4b, 0x4988e64d99b5188f, 0x62827ae55d00c401, 0x2d2c18ac96717382,
                0x97bb6271bd956e8c, 0x00ee9f563d9332e8,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xa3eacbfb3bb1eec0, 0x5fea62b415e88c51, 0x32a203a273105c7f, 0x30f10578c811afda,
                0x58d228d876bd6e43, 0x00c2084adc78ee11,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x8dc3a2aa8879c5e5, 0x493ed0626d084b0e, 0x8cdd2d2880e1074f, 0xd13b38986b77e631,
                0x8a4bd1c5d3c8dc2b, 0x00db8168a9c12bd8,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xaf4622b49be30a5b, 0xbcf37380f6d89687, 0x40dca7c11c221e7d, 0x5a2fd23ca24d4ac2,
                0x19f9d4d578607f41, 0x00b54dafe1e4b10c,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xc76d615e900bbd6a, 0x2bf638e7ad23deee, 0xc66a6fff50987c75, 0xd337814fb0e51650,
                0xa1850476e3413442, 0x015846bb11684c33,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x1dc26c6f3d171cc1, 0x6ad9905061602630, 0x9d9976185e053afb, 0x8acbb5eab4282a79,
                0x756041bd951a90d7, 0x00dc14830c9f7590,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x02cdffffffffff68, 0x51409f837fffffb1, 0x9f7db3a98a7d3ff2, 0x7b4e97b76e7c6305,
                0x4cf495bf803c84e8, 0x008d6661e2fdf49a,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                0x0000000000000000, 0x0000000000000000,
            ]),
        },
    ],
    x: &[
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x314a78149be8f41b, 0xd9809c1c948632ef, 0x63f1a1340987cc87, 0x86688316ffa8c99d,
                0x9f095b950631ff96, 0x0079c8c2f826107e,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x5d7334fadd62c272, 0x6f66ee7b250ac89e, 0x885e5e6d79820d7a, 0xf690ed725bfce276,
                0xe8051340fe726399, 0x001f5c644ccaea1c,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x8b52d9d9a86ce715, 0x6f609bb895337b50, 0xd9c7e02700e3b1c0, 0xc36ab690181d8cd6,
                0xad3df2d3c9dd735a, 0x009371d86da5410d,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x2d96d7ae4811d57b, 0xe3f13ca89480e35b, 0xbbb5ddb757ed1116, 0x723838a217e152b4,
                0x049c9c8b8c4e7bfc, 0x00d0857caa64befe,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xf3d4d259e5ad34b4, 0x85bf73a6051c6b05, 0xa06bf62b046783e8, 0x07120366cbeb1baf,
                0xe9bff5630f31adcb, 0x0029fe9a7cab53fa,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xfaf0adf22bb2f1cd, 0x6603ea733fa8e73f, 0x78fe635e1bad0c26, 0x9e8c7af50da309f9,
                0xaf0253caa24e5621, 0x01868de0742f078c,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xc7107733d06de3e8, 0xccfa4e577d8f71b0, 0xc07e6d33e649e108, 0xc6d4cae8d4fc9d6e,
                0x1d2579427bc97d4d, 0x018dda50cfc7d05e,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xfc1dd7137a451dd6, 0x6dae4fecb2313f6b, 0x9beceb3c602e628d, 0x53f0e1fe4a991d01,
                0x88eaec54957c4263, 0x0100b5684bcb07fd,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x80eb9ef6bc85495e, 0x087bae2d67e90ba6, 0x2bde334b0209a25b, 0x1fbc8e04c8bd4c5d,
                0xcb0c08b72f4134e2, 0x01697e572d87356c,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x0307d003baefd680, 0x2cf538352413f0a3, 0x6e69d49ad79fb253, 0x3d85dc98df87d2cf,
                0x69808c8372418443, 0x00808caf7a66e662,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x686ab68dec533b1b, 0xdca6665f36ec7c09, 0x80a4c9347e445b72, 0xadd79adc49e062d8,
                0x342000a141255c15, 0x016768cd5176a597,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x5655068fdc9b649b, 0x0edb753961d77b1f, 0x7d4c34f7291b5c49, 0x035925b8f55a38d0,
                0xf5f189a6387476c1, 0x00d31febc6c821bb,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x0fec298ba066497e, 0xa678ed0616ae0e37, 0x57e73729545793cc, 0x3e51e3cbae5d02de,
                0xe4c4a96cbcbf5bfc, 0x0071e3009a7d823c,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x1692817f1566b315, 0xdbe1148c29049baf, 0x2cba15e63510ffd3, 0x0f28fa6d32749943,
                0xd8acefb7cca7cfff, 0x007f0b058126a7cf,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x833d5e8344a7ff48, 0x7945a88d2c0d159b, 0xf29bc720c9a8bf36, 0x8e48c9fec628996c,
                0xb48243d1b67e76c3, 0x00c01143ab69ee00,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x6d0c01ad1768a91e, 0xfc02a8891d0c0923, 0x608c61f397a62928, 0x0169fa0a99dc6f35,
                0x66dad4645001bf26, 0x003e0a12023c8736,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x525ee893c6a3327e, 0x43932149d4d9516b, 0xcead3a2ff4458cc5, 0x5711de54da174076,
                0x02a49de432206ea0, 0x01646ed2b41159ba,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x389f92b96d35a774, 0xc7b232e069671f65, 0xd81b215b05eca96f, 0x4d58347a795a7e22,
                0x4f4cfa07472b804a, 0x0026c3726df22bdb,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xa73b8fe037a987c4, 0x6a914a26120ecff9, 0x3a0913c657e5deba, 0x3e4ba64cf1ca6cb9,
                0x185c11b36a8b2c39, 0x007802fd326ce99b,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x9e1cdaac9442c1b4, 0x9660ead34d24b3b2, 0x41de3335ecdb7199, 0x559eee504509e342,
                0x9c41fa419e643611, 0x00bb7b9cd8264b73,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x3f86f71b38e113a9, 0x07e3bb604efdbafd, 0x41c5f87ad911bb68, 0x845c7fb9ac423f49,
                0xa1f127ad34dd963d, 0x01a71ec1c8c93638,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x4efb545ca46126e3, 0xbcc175400bc021f0, 0x6c83b521beeb6f4f, 0xa1b535b993fe2ebe,
                0x1ef898c01c90b86a, 0x018a3b2a4f48f26e,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x7c4e38075d337cb1, 0x4eace315c83a0303, 0xf08e5f5b521a588c, 0x43e4bb1ebb4d50e8,
                0x75dc9768d12f865e, 0x00fb6a36c63fc3fa,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x73f401c9a44299a9, 0xe820242daab2dd55, 0x5ea50a289bb90020, 0x8118c1fe8ac07546,
                0x2ec917e86e1a94d1, 0x0074e53f64a69334,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x317158bfee76ee0a, 0xd913d1bbff8235c4, 0x351fd26547e6a87e, 0x4c8405bb3ff80184,
                0x10af44e053a1b00a, 0x00443f5d40023ada,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x21c4f8437c111db7, 0xc843f4af9d110b7b, 0x6d60b97b8bedf730, 0x8bfbe98288dffdc9,
                0xc6bef7287614ad25, 0x012b39660bdefb86,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x68b11f7a1c5e7f1a, 0xc3b0e545836f3c1c, 0x5915e47b1c2219ab, 0x9d30c3eb44d50ecc,
                0xffcbb6d861b1e79c, 0x012f4254174e6251,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xede52dbb72480a6c, 0x479beb875dcf4c71, 0x58babfa8d74b2c01, 0x785af14dd4823f76,
                0x6d124f46e1ad72ca, 0x00dcd93927bae02d,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x2901d976b5d99576, 0x9740bb145274bebe, 0x977cd49646b0b4fb, 0x09c34dd307b5ace8,
                0xca79f75a3740118f, 0x013fed8699fbdd57,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xff99e03f89feb29a, 0x99329958179238a2, 0x8a66d3c2a33d17d6, 0xb8119ad72f8e308a,
                0x3ec3bf51f2165f1c, 0x00e2f7f99192884d,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x88e471ae57ce2073, 0xadd3c1148b142580, 0x483d1a8a24f0267c, 0xaf8ab757f10bbd0f,
                0xcb1d88020afaa6fb, 0x01552665324d9cda,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x8f2b39ed8d348533, 0x953232da29c94408, 0x3ea3cc08d50d5c34, 0x2493cacef0e8e2dd,
                0xe80cc0bc147d429d, 0x006f854f54711f5c,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x29b02ea537324ff4, 0x2d1d4f40240a3964, 0x6200ad467f20eb72, 0xe1a50c3ab69bf824,
                0x169400b63916c162, 0x01123b10bb427050,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xc888e55b992fac90, 0xa414da9b2244c854, 0x6029d62ea45a86cc, 0xd4f4023d51e22ea1,
                0xdb196bd11997e4da, 0x00f8069b025d78d3,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x3aad44001036b818, 0xf9f27070198d95cf, 0xbe1dda8332020d29, 0xf5b3e32bd09524f2,
                0x4c28fbeb5158f9be, 0x018ea1f2da65eba7,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xcdbb81f47be2e455, 0x69fc84084ca40937, 0x0e72bd26d060158d, 0x3a65a45c1fa46231,
                0x85c62b311dfb949e, 0x017b8bd352d48ff7,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x951adfc25293a4df, 0x7951bfc856f5bd1f, 0x3ef8f1f23bdf53aa, 0x85daca28240f750a,
                0xe6faa96b8c384d1e, 0x00cc622da7f2ec24,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x504bc59c65928962, 0x0bc4a67fa82ba2a1, 0x9f4a8d5c208580b0, 0xb0d1544672ad9d7d,
                0x8cd70a406738937b, 0x017b6be9be258af5,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x59942c4571f4b89c, 0x8a77dc1e9bb882cc, 0x05bbab1e83cf34a7, 0xbcaaf9ad8f555dee,
                0xf720e7cba0d67846, 0x018330cb01f98b44,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xec97f0f93cb79670, 0x27ae1b0079e06091, 0x962378effc170491, 0x68c8fe8bd1feec29,
                0x065fe124fbf174ca, 0x0085cebbefce9a44,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x782a2dd791f4f457, 0xbbcba82b1364ebb0, 0xb2aef04447706b2a, 0x5e817881f52cd9fa,
                0x279b0e3eeff0abfa, 0x013535b9f654246d,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xe239e0fdd93b4f9b, 0x7e5a3af338b62807, 0xad22e4b109842724, 0x37d9b8ca5d9c4f63,
                0x4e16cbd70b111230, 0x00c964cd75bcb538,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x8705cd1de5248651, 0xc78d19ed68d52cf2, 0xd13c748236fb9b08, 0x120905a28107cb98,
                0xc22853c6d2cd27f4, 0x0138e365142e6d7a,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x50067fb0981866e8, 0x0f2c29fa2027d348, 0x0f850e30517690ee, 0xe15b3714a2179c7d,
                0x4bd2e5e350d635ce, 0x019deb6ee7a34526,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xe627173be192acff, 0x738ce221e042eb10, 0x2b76ce443f84321e, 0x4202f4de3f251660,
                0x6a1018fdb04384a9, 0x001742a303b2dc5f,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x95ec20976846bdd0, 0x551fb5dded503658, 0x6bbaabcedc689a15, 0xd0a9e3d2ef614cdf,
                0x8d9283a358061d5c, 0x0110781b5441fc9b,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x3242df55a7eca48a, 0x105e7a39c4e65a03, 0x868c02141c568769, 0x4378c64523ddc744,
                0xd92a719398a84931, 0x016e3ed4bb9b0cea,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                0x0000000000000000, 0x0000000000000000,
            ]),
        },
    ],
    y: &[
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xf8c6bf8c7787c327, 0xc29e43cdf5ec883b, 0x58393c730756583f, 0x13d61e9d45fa04c1,
                0x904da9443960cd84, 0x0077c4b3db6f2cbd,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x2206bc53ecebbadc, 0x7cabd3abd6f848a0, 0x28646712c13b854c, 0xc356a876fc0d323b,
                0x7fd371886e6193b0, 0x000bece2aede3832,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x4a6ea160b17ad8d8, 0x1741e799cc0e8b08, 0xd49d75b689c2236c, 0xe2091f655f18587a,
                0x8e0888b6bc2180a3, 0x008ea615675d8945,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x1e9bb7389d9e6249, 0x3869cf252be31020, 0x38330a6562045858, 0xde1a3abbcdb72b7d,
                0xb8716b8ba7b5b90c, 0x00f901e21f5a8ee8,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x1a30fc113f141e1f, 0x631fef9260296414, 0x9b4d780fd0582e2a, 0x5f80c5685c75638c,
                0xa824feb90d499353, 0x016e2f2b409460ca,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xdd9c0a0ca8183239, 0x08a4c338a1d036cb, 0xd77ba3fc4db942a4, 0x1ed340bdc76db624,
                0xe706c8a69aa0894d, 0x018865914ce45ef8,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x792f57ac74848132, 0x6df900c7fe81d180, 0xaeb1a2006fdf71f6, 0x8bb8d30c2c6c77b4,
                0x0ae511b744c85e1f, 0x01ab8f055a435223,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xc96e4c81a364b23d, 0x4d1128c683ef3fe5, 0xb059f58a001249f1, 0x542fd7256d3ba2fd,
                0x72e5013c97b923a7, 0x000ca9cf0d750739,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x8b4462d55baa6c3b, 0x876e75c009d650a7, 0x25ce5dc5a585c52d, 0x2ad80e0c02ed7925,
                0xcfe4a62b06e87a85, 0x007ae371458c26a3,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xd9ea653d8aede23b, 0x64b5bbb0ab7d215a, 0x15bcc65e171f9578, 0x3801cab639b291be,
                0xe2dae194b31bd0b0, 0x012abd5de7afe0d3,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x73edca4391f69bf8, 0x53830bf39cdc4f7d, 0xb57800d6a0f95c1c, 0x1a8ced5c2a872241,
                0xb886e207a9254063, 0x009a7dc8b27650a1,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xae76373fc028229c, 0xc2201072e03484d2, 0x4eb807057348b321, 0x619c65131159df41,
                0xe9cc24ee161ba71c, 0x009dfef3e472079e,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x124f0f2c8e18f966, 0x1614ae6f02564e98, 0x6c535653b348c01c, 0x4d4c4011d5f28d72,
                0x4e35a4d80a17fdac, 0x010a1a15a95fe223,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x8e42ee6aa53aa2d2, 0x9042d753bc997a50, 0x2aa1b7b6f50f5f5d, 0xdfd0fb8f944aca2c,
                0x46f0489da109e0a0, 0x0007b451d3929de2,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x6ac26d3bcb6c979c, 0x5d02ecb242eef1e2, 0x9cefef4135ef4a97, 0xa710dd803684512e,
                0x63f01ea9c83c16f6, 0x0057f492c89a5a4f,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xf917290b4789edfa, 0x8cc7b8cf8c54fcd1, 0x47b6ce7203afd895, 0x38d2a3adced43317,
                0xf8947da53f9cba4d, 0x00a254260a07d09c,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x36483abc1db8e1f0, 0xb72bb1765d880378, 0xb898ec69869f405d, 0xa0f693bac6708227,
                0x56e1d8966c489ed1, 0x01161f17e0160df9,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x6d4e79370125c3c1, 0xbbad0336df72e2b3, 0x0da296070bac4c55, 0x1d74f935eb8e61c9,
                0xcd719cde2e750c02, 0x00fdb818545d200d,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xcf1c707c56896b89, 0x2c08312e69b960de, 0x731832b72a35bdab, 0xe7f169d2966652fb,
                0xc31515caea752b0e, 0x00ccbaf96236295a,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x12e84714e3125216, 0x2ddba643a53f3f87, 0xf49d9392c0aef673, 0xa30a0ef32dd83d8d,
                0xc463f2eb77540c40, 0x0124f56ba19ffedc,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x328ade1cb5814637, 0x7c563df3b760e67c, 0x476fa0292db18d6b, 0xe94debeac8c26bf6,
                0x14001b8ee866664c, 0x00b8c8dd006f21c1,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xf571d0414e06b6f5, 0x9f022caa8ec6d8ef, 0xa162a5e0d31c0b18, 0xde3b8d93b3260c38,
                0x306ccd36e9d1d288, 0x01801733f183c132,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x34e184bfc37b1656, 0x295eb60cc75dc0cd, 0x2715cfdb34a608f3, 0x0222a499ace3584f,
                0xa46b3267fd09de31, 0x00a1d465f44ce873,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x30212658fb049ed6, 0x406c66443aa11834, 0x3ac1eb3ee2b34b23, 0xf2cb57dac2ec477e,
                0x53d9cbd337de73c6, 0x00f08116403a483c,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x12632dca9515c952, 0xdcff22745cbe6ffd, 0x9e2a60882da56eba, 0x24c9fdabd0dc5b81,
                0xdafb5e31826aa46a, 0x017d22e9d665add9,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x6c9adfe203355f1c, 0x7d55aa8a8a832fc1, 0x01f92848a2eebb54, 0x5b5a212ef9e7b319,
                0xed57ea8d9745edc0, 0x004e755e0cfba584,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x484dddd49b07aecf, 0x17ab4f0c3e662769, 0x247ae5af04281e86, 0xbbda48ccaee5cf5e,
                0xffa3d9b784622d99, 0x019b7d8c1ec99b87,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xd15140afe11efb52, 0x5b28b3eb01f2c4e2, 0xe1700684452b53e7, 0xf6e45e82092d8e5a,
                0x6b517b772af474d9, 0x003388113855c225,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x17b5e80a4331243f, 0xc1b5c51e89842e43, 0xd007ed8c588f366f, 0x6d6a74ce12620df5,
                0xe2a85516fd36f02b, 0x011e1d1bc51021a1,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xcfe38025500d8ec9, 0x545653be9eb11f8a, 0x73cc1c979fdafc7b, 0x8d06d530e3076817,
                0x51c6b8b444044f52, 0x0136ec20e2d47727,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xbfd686a51da091f7, 0x058d4ec82895b6be, 0xcf6c78083042ec62, 0x2a82d059a4ec6ffb,
                0xaacc4ff3e6bda447, 0x01255dd6d61d3f8e,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x44c512c2e9fa2874, 0xa0b55c0a209ce235, 0xbfa7b39dba559394, 0xd1ce4c0f46108d9a,
                0x4f3d5c1661285560, 0x015b6dc224fc2c71,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x6f6d1dcddac9e2c7, 0x819dc2a39047d592, 0x1f5521aa64ea1263, 0xc017d565b0db4124,
                0xa465d1c468ab7301, 0x002706e15ddafb39,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xb2f9cccc2aeef445, 0x9ed9625e7d0c7ad4, 0x6ee43b641d52d20c, 0x2e1e62cf49ea02f0,
                0x723971a8708dbdd6, 0x0081fee016eeb4a8,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x807d3aba469c1631, 0xcd6357bd7e2ef9e4, 0x2e519f1a33c10a11, 0x6ce72ba156e5bfe0,
                0x3dac300dfe1daa42, 0x00d53a9250a7311e,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x2520623ce06f33e4, 0xd240806563c60560, 0x6fa4256475c80827, 0xf749de0174c8fcda,
                0x715a93d0ec7ae605, 0x00b47c561b043d1f,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x590c9c6ad571f770, 0x9a8ef739bd34e9cb, 0xa941bac3bd17f06c, 0x8e6736417dcc5d12,
                0xe43164e07df03acc, 0x01498f26432d9645,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x24542488214ba499, 0xbb191fa7d27771c8, 0xc7d4c58f0ce1c294, 0xce0656e845f283a4,
                0xe4b1f1dcd4c45948, 0x00d086573d669541,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x22abb7c6f2179240, 0xf3ef3d95f17be9c3, 0xf6c78b2976fcd89b, 0x2744eeda0beae469,
                0x14cbfe466cdf7db8, 0x00c04c2bc9effcad,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xbda15d56028deb36, 0xd75fe3f1840006bd, 0x602da22a7a73a128, 0x45e0d57406b677ee,
                0xd1d022aaf9e9373b, 0x010ec84959d92dc4,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x20be8046516d37f7, 0xd1ea5dfa25c0a7e0, 0x795e279582af9cea, 0xe180a5f8f6130fe9,
                0x51b59820acc7877a, 0x0022a948b97cb433,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x3f57d0fe5487a40f, 0x624cab84aabb0c65, 0xb05f0b77c5178e1d, 0x6cf2bfe6b9a68f08,
                0xc4c2fef1109c59ce, 0x011b0585ebdb5fa4,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x20cc621579dca91a, 0x71d1bc579ee22936, 0x320da7006855e85b, 0x9d5132972aab61cd,
                0x64748be947f62274, 0x0064cb0f1937a011,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xf6a6cf3d6b6fb79e, 0x60b63663aa109535, 0x082cd352704b7d81, 0xa52a9c6ed65ed5e5,
                0xf2fa4b94bf631083, 0x01779de21c9e8340,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x653f93733cd9eb26, 0x13b3f632db6b13ca, 0xdcf35167c7e76c70, 0x835a64bc31ea6e0b,
                0x3b0960853b0dfbb3, 0x00f5a65d300f2711,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x2057ad4d6655a4e4, 0x605989d35d0c688b, 0xe87f54463a4c4db4, 0x472136e7de5cb922,
                0x0a522de04f9fe7b6, 0x0133056119d8fe1f,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x8bccdfbcff507e36, 0x6880b5ec2d288e62, 0xa8a0d8c33936eadc, 0xcbfdb2c0d4c14e1d,
                0x32c1eaa7b1d6607c, 0x00b40ab5630f1524,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xe10f8481656dfd6d, 0xa91278bb5dfd3308, 0x842a78cfe90c6b47, 0xbc2ba0688a13756d,
                0xc5f54a2dd66e4822, 0x013cbe2dadbc8a06,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x75f7ee686892aa52, 0xbaf37b17aca89de5, 0x058abf72d6fa7080, 0xd4a1e64bfebaab65,
                0x1816d3d3240aacf9, 0x0121d87c012b204a,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x2a061e0fbeb29c33, 0x87264732a72f96ff, 0x002eb3ce3ba233ef, 0xd64293031ee73f3e,
                0xd4c6491172e8a3f7, 0x012b85b58c2aa8b1,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x7a109a865b5b7d1a, 0x08ec59a0dd7eac5d, 0xae4d0301148ac7bd, 0xd64477891e3e06fd,
                0x71b2ce6492231371, 0x0134951104ca22a9,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xbda5e243efeb0a21, 0x6018dbb945becb27, 0x79c17f67ed559915, 0x3cdd68361d6d5c75,
                0xccb684fb4dca0d5a, 0x012b593332bf94e4,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x578d29076c1b56bc, 0xc9a2b69d87a4c01e, 0x37698120e1d166a0, 0xde4be745cf2bcd0e,
                0xcf5dfc3d61454c6d, 0x006d25631b3aab26,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x77e8487503d62958, 0x887d48314fcd1521, 0x0af5ed0780a68857, 0xf39db576cdee2b40,
                0x1e50410dbf199035, 0x01770f5310d187db,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x973351794a4c9a4e, 0x4eb4652c1c946aac, 0x86eb60fd791a5d63, 0x6091430b3ec31144,
                0xfb04d25d98f84664, 0x01ac3252da472baf,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x44ed90aa3a73bc3e, 0xfc55e19bd7eb6908, 0x8c0fe30feb9d687a, 0x9dc100b7994d5576,
                0x66f162839dc699b7, 0x014f44ef5d0e1b03,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x4f3db8b0c60624cd, 0x90174d1e2db946de, 0x2fee834c7b37666b, 0xdfe53d96c1bbf35e,
                0x72ca54f1ff127e36, 0x0021e4531a24befd,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x17a9063d132af270, 0x7cd7dd027ef2a3af, 0x8ab4de1e20325ee0, 0x66cf38b0e8326a26,
                0xfa9317fbbb1cd64e, 0x0183c713dde4c378,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x73fbaa31815430c6, 0x500272bce58f3f3a, 0x591e5e8c4189d6ff, 0x16e9cfa2e3b2f7c0,
                0x11de31143376e2e0, 0x015fa1ad659d1802,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x701e2d89669adba3, 0x380c66f7b15ced91, 0x7b057467c162d049, 0xa64e3ddf99dc04db,
                0x234398916e9ac744, 0x006479b9e0d92c33,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xbaf84b52e0bb5506, 0x073bc8f9bd933708, 0x4085ae2ce7268116, 0x5070d978e7db5f83,
                0x788750c02945294f, 0x00b54e61c4abb28b,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x2f512f39e96c5c89, 0x8ccbdb104915df3a, 0x377432c9d57b3439, 0xd078cf9a9ec62b78,
                0xd386f935ff2c1c5e, 0x0105ae9223786400,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0x8797a788d2fa52c0, 0xf3852a2e84fa3826, 0xc26df61bbcef9e56, 0x39cf439d346f84d0,
                0xebae913e6bb2b4d1, 0x00668488b782b8d0,
            ]),
            c1: Bls12377G2Base::from_stored([
                0xd4317274bd608128, 0xf23b6ced48acec3a, 0x21e626bc78235063, 0xfb98201b07ffe07e,
                0x3a1e67835364485c, 0x004f28a7859d2de5,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xb463401fbb3ba71c, 0x4fd440e06d950f54, 0x5db6d17409ac3b71, 0x2bf244168458d99d,
                0x89cc619d2b099499, 0x006865c259674fa2,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x798507b0d4b6b356, 0x01fd7db5cb4d943d, 0x258b13be29ae95e0, 0x47888b8ca0640126,
                0x57b014373624af3d, 0x00372e4aa8f40c61,
            ]),
        },
        ::jacobian_encode::field_core::Fp2 {
            c0: Bls12377G2Base::from_stored([
                0xfd46d4d733d2a2fb, 0x67e432dee24ccc42, 0x7930f6a2ecf9d7a0, 0x0657b5be873fdeb1,
                0xa8dd05b036329d6e, 0x00480a552ca602c4,
            ]),
            c1: Bls12377G2Base::from_stored([
                0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                0x0000000000000000, 0x0000000000000000,
            ]),
        },
    ],
};

/// The group of prime order of [`Bls12377G2`].
///
/// An element's 97 bytes are those of SEC 1, with all zeros for the identity.
#[derive(Clone, Copy, Debug)]
pub struct Bls12377G2Group;

/// An element of [`Bls12377G2Group`].
#[rustfmt::skip]
pub type Bls12377G2Element = ::jacobian_encode::Element<Bls12377G2Group>;

/// An element of [`Bls12377G2Group`] in affine coordinates.
#[rustfmt::skip]
pub type Bls12377G2Affine = ::jacobian_encode::Affine<Bls12377G2Group>;

#[rustfmt::skip]
const MODEL: ::jacobian_encode::define::WeierstrassModel<::jacobian_encode::field_core::Fp2<Bls12377G2Base>> = ::jacobian_encode::define::WeierstrassModel::from_constants(
    [
        ::jacobian_encode::define::Factor::Small(1),
        ::jacobian_encode::define::Factor::Small(0),
        ::jacobian_encode::define::Factor::Small(0),
    ],
    [::jacobian_encode::field_core::Fp2 {
        c0: Bls12377G2Base::from_stored([
            0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
            0x0000000000000000, 0x0000000000000000,
        ]),
        c1: Bls12377G2Base::from_stored([
            0x8072266666666685, 0x8df55926899999a9, 0x7fe4561ad64f34cf, 0xb95da6d8b6e4f01b,
            0x4b747cccfc142743, 0x0039c3fa70f49f43,
        ]),
    }],
);

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupParams for Bls12377G2Group {
    type Field = ::jacobian_encode::field_core::Fp2<Bls12377G2Base>;
    type Scalar = Bls12377G2Scalar;
    type Repr = ::jacobian_encode::field_core::Bytes<97>;
    type Coordinates = ::jacobian_encode::subtle::CtOption<(::jacobian_encode::field_core::Fp2<Bls12377G2Base>, ::jacobian_encode::field_core::Fp2<Bls12377G2Base>)>;
    type Model = ::jacobian_encode::define::WeierstrassModel<::jacobian_encode::field_core::Fp2<Bls12377G2Base>>;
    type Format = ::jacobian_encode::define::Sec1;
    type Map = Bls12377G2;
    const COFACTOR: &'static [u8] = &[
        0x26, 0xba, 0x55, 0x8a, 0xe9, 0x56, 0x2a, 0xdd, 0xd8, 0x8d, 0x99, 0xa6, 0xf6, 0xa8,
        0x29, 0xfb, 0xb3, 0x6b, 0x00, 0xe1, 0xdc, 0xc4, 0x0c, 0x8c, 0x50, 0x56, 0x34, 0xfa,
        0xe2, 0xe1, 0x89, 0xd6, 0x93, 0xe8, 0xc3, 0x66, 0x76, 0xbd, 0x09, 0xa0, 0xf3, 0x62,
        0x2f, 0xba, 0x09, 0x48, 0x00, 0x45, 0x22, 0x17, 0xcc, 0x90, 0x00, 0x00, 0x00, 0x00,
        0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x01,
    ];
    const MULTIPLIER: &'static [u8] = &[
        0x1f, 0x60, 0x24, 0x36, 0x77, 0xe3, 0x06, 0x53, 0x64, 0x8d, 0x3d, 0x95, 0x02, 0xab,
        0xfb, 0xa9, 0x51, 0x76, 0x4c, 0x46, 0xf4, 0xed, 0xd2, 0x8f, 0x6a, 0xde, 0x35, 0xa5,
        0xc7, 0xd7, 0x69, 0xf7, 0xee, 0x7c, 0x4b, 0x03, 0x10, 0x3b, 0x45, 0xb8, 0x58, 0x60,
        0xaa, 0xaa, 0xd2, 0x92, 0x76, 0x78, 0xba, 0x27, 0x96, 0x37, 0x38, 0x85, 0x59, 0x8e,
        0x8e, 0x73, 0xad, 0x8a, 0x53, 0x88, 0x00, 0xcf, 0x66, 0x47, 0x65, 0xb0, 0x00, 0x00,
        0x03, 0x1e, 0x34, 0x80, 0x00, 0x00, 0x00, 0x00, 0x00,
    ];
    const ENDOMORPHISM: Option<&'static ::jacobian_encode::define::Endomorphism<'static, ::jacobian_encode::field_core::Fp2<Bls12377G2Base>>> = Some(&ENDOMORPHISM);

    #[inline]
    fn model() -> Self::Model {
        MODEL
    }

    fn generator() -> ::jacobian_encode::define::ProjectivePoint<Self> {
        const {
            [
                ::jacobian_encode::field_core::Fp2 {
                    c0: Bls12377G2Base::from_stored([
                        0x68904082f268725b, 0x668f2ea74f45328b, 0xebca7a65802be84f, 0x1e1850f4c1ada3e6,
                        0x830dc22d588ef1e9, 0x01862a81767c0982,
                    ]),
                    c1: Bls12377G2Base::from_stored([
                        0x5f02a915c91c7f39, 0xf8c553ba388da2a7, 0xd51a416dbd198850, 0xe943c6f38ae3073a,
                        0xffe24aa8259a4981, 0x011853391e73dfdd,
                    ]),
                },
                ::jacobian_encode::field_core::Fp2 {
                    c0: Bls12377G2Base::from_stored([
                        0xd5b19b897881430f, 0x05be9118a5b371ed, 0x6063f91f86c131ee, 0x3244a61be8f4ec19,
                        0xa02e425b9f9a3a12, 0x018af8c04f3360d2,
                    ]),
                    c1: Bls12377G2Base::from_stored([
                        0x57601ac71a5b96f5, 0xe99acc1714f2440e, 0x2339612f10118ea9, 0x8321e68a3b1cd722,
                        0x2b543b050cc74917, 0x00590182b396c112,
                    ]),
                },
                ::jacobian_encode::field_core::Fp2 {
                    c0: Bls12377G2Base::from_stored([
                        0x02cdffffffffff68, 0x51409f837fffffb1, 0x9f7db3a98a7d3ff2, 0x7b4e97b76e7c6305,
                        0x4cf495bf803c84e8, 0x008d6661e2fdf49a,
                    ]),
                    c1: Bls12377G2Base::from_stored([
                        0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                        0x0000000000000000, 0x0000000000000000,
                    ]),
                },
            ]
        }
    }

    fn generator_table() -> &'static ::jacobian_encode::define::GeneratorTable<Self::Field> {
        static TABLE: ::jacobian_encode::define::GeneratorTable<::jacobian_encode::field_core::Fp2<Bls12377G2Base>> = ::jacobian_encode::define::Cached::empty();
        &TABLE
    }
}

#[rustfmt::skip]
impl ::jacobian_encode::define::GroupLaw for Bls12377G2Group {}

#[rustfmt::skip]
impl ::jacobian_encode::define::Uncompressed for Bls12377G2Group {
    type LongFormat = ::jacobian_encode::define::Sec1Uncompressed;
    type LongRepr = ::jacobian_encode::field_core::Bytes<193>;
}

#[rustfmt::skip]
const ENDOMORPHISM: ::jacobian_encode::define::Endomorphism<'static, ::jacobian_encode::field_core::Fp2<Bls12377G2Base>> = ::jacobian_encode::define::Endomorphism {
    conjugates: true,
    powers: &[
        [
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0x5892506da58478da, 0x133366940ac2a74b, 0x9b64a150cdf726cf, 0x5cc426090a9c587e,
                    0x5cf848adfdcd640c, 0x004702bf3ac02380,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                    0x0000000000000000, 0x0000000000000000,
                ]),
            }),
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0x982c13d9d084771f, 0xfd49de0c6da34a32, 0x61a530d183ab0e53, 0xdf8fe44106dd9879,
                    0x40f29b58d88472bc, 0x0158723199046d5d,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                    0x0000000000000000, 0x0000000000000000,
                ]),
            }),
        ],
        [
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0xdacd106da5847973, 0xd8fe2454bac2a79a, 0x1ada4fd6fd832edc, 0xfb9868449d150908,
                    0xd63eb8aeea32285e, 0x0167d6a36f873fd0,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                    0x0000000000000000, 0x0000000000000000,
                ]),
            }),
            ::jacobian_encode::define::Factor::Small(-1),
        ],
        [
            ::jacobian_encode::define::Factor::Small(-1),
            ::jacobian_encode::define::Factor::Large(::jacobian_encode::field_core::Fp2 {
                c0: Bls12377G2Base::from_stored([
                    0xecdcac262f7b88e2, 0x19c17f37c25cb5cd, 0xbd4e315e365e39ac, 0x3a92f5b1fa177b15,
                    0x85486a67941cd67e, 0x0055c8147ec0a38d,
                ]),
                c1: Bls12377G2Base::from_stored([
                    0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
                    0x0000000000000000, 0x0000000000000000,
                ]),
            }),
        ],
    ],
    lattice: ::jacobian_encode::define::Lattice {
        bits: 63,
        basis: &[
            &[0x8508c00000000001, 0x0000000000000000],
            &[0xffffffffffffffff, 0xffffffffffffffff],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x8508c00000000001, 0x0000000000000000],
            &[0xffffffffffffffff, 0xffffffffffffffff],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0x8508c00000000001, 0x0000000000000000],
            &[0xffffffffffffffff, 0xffffffffffffffff],
            &[0x0000000000000001, 0x0000000000000000],
            &[0x0000000000000000, 0x0000000000000000],
            &[0xffffffffffffffff, 0xffffffffffffffff],
            &[0x8508c00000000001, 0x0000000000000000],
        ],
        shares: &[
            &[
                0x6aa368887d66a923, 0x2979759b442f60d0, 0xf63abaff9084ce15, 0xeca0125755aed064,
                0x0000000000000001,
            ],
            &[
                0x7d14b4d66c5a9efc, 0x7f72ed32af90181e, 0xb3f7aa969fd37160, 0x0000000000000003,
            ],
            &[0x8ca92bff12f226ff, 0x2030ba8ee9c06422, 0x0000000000000007],
            &[0xb65247b102cb27b9, 0x000000000000000d],
        ],
    },
};

// The order of the generator is unproved: p - 1 was not fully factored.
// It passes every test that the known factors allow.

/// An element of a prime field of 377 bits.
///
/// Its multiplicative generator is 15.
#[rustfmt::skip]
pub type Bls12377G2Base = ::jacobian_encode::field_core::Fp<Bls12377G2BasePrime, 6>;

/// The constants of [`Bls12377G2Base`].
#[derive(Clone, Copy, Debug)]
pub struct Bls12377G2BasePrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<6> for Bls12377G2BasePrime {
    type Repr = ::jacobian_encode::field_core::Bytes<48>;
    const MODULUS_HEX: &'static str = "0x1ae3a4617c510eac63b05c06ca1493b1a22d9f300f5138f1ef3622fba094800170b5d44300000008508c00000000001";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 6] = [
        0x8508c00000000001, 0x170b5d4430000000, 0x1ef3622fba094800, 0x1a22d9f300f5138f,
        0xc63b05c06ca1493b, 0x01ae3a4617c510ea,
    ];
    const RADIX: [u64; 6] = [
        0x02cdffffffffff68, 0x51409f837fffffb1, 0x9f7db3a98a7d3ff2, 0x7b4e97b76e7c6305,
        0x4cf495bf803c84e8, 0x008d6661e2fdf49a,
    ];
    const RADIX_SQUARED: [u64; 6] = [
        0xb786686c9400cd22, 0x0329fcaab00431b1, 0x22a5f11162d6b46d, 0xbfdf7d03827dc3ac,
        0x837e92f041790bf9, 0x006dfccb1e914b88,
    ];
    const TWO_INV: [u64; 6] = [
        0x8166ffffffffffb4, 0x28a04fc1bfffffd8, 0xcfbed9d4c53e9ff9, 0x3da74bdbb73e3182,
        0x267a4adfc01e4274, 0x0046b330f17efa4d,
    ];
    const GENERATOR: [u64; 6] = [
        0x15eefffffffff714, 0x669be3a3bffffb5d, 0xdc8ffe3035319f32, 0xd10f7bf375757f17,
        0x6968af36d106a4b2, 0x019016a3edcd115f,
    ];
    const ROOT_OF_UNITY: [u64; 6] = [
        0xdfcae622791aab1e, 0x720bc7a4bf05c59c, 0x259d41860d7882d6, 0xd82b4258b1e4da96,
        0xb7f9a1cc67b4e064, 0x00fda47f566e4289,
    ];
    const ROOT_OF_UNITY_INV: [u64; 6] = [
        0x8a8ac3c2a47938fd, 0x508fe9a085baa767, 0xe4953e2bc8fdd496, 0xf5887b48f006a8c0,
        0x929dce71b38f1ff3, 0x013eec803167a761,
    ];
    const DELTA: [u64; 6] = [
        0x6c9cfd3970011d5f, 0x4b0ad17915e23e4e, 0xf54c7d1980b3fc53, 0x2ccc49d5f18eb2ae,
        0x59c6d64b3b1022b9, 0x000df8770d21c4e2,
    ];
    const SQRT_UNITY: [u64; 6] = [
        0x5b9bbc2f7f26e644, 0x2e32e7d2c5b21d1e, 0x816da8297abadba2, 0x093e15ce47e84354,
        0x62f3a3a29488b238, 0x012d809bad3b3255,
    ];
    const SQRT_FACTOR: [u64; 6] = [
        0xc740b37bc17a8a97, 0x7f9e45064432d68d, 0xb8e32cb55c632737, 0xa5e8e3b1a1aecd33,
        0x738cf6be4f66c51d, 0x010b3eb44b89ccde,
    ];
    const I_SQUARED: Option<::jacobian_encode::field_core::define::Factor<[u64; 6]>> = Some(::jacobian_encode::field_core::define::Factor::Small(-5));
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 380 squarings, 70 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 1, 2, 0), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 6, 1, 0),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 1, 6, 11), (15, 15, 6, 4),
            (15, 15, 5, 5), (15, 15, 5, 1), (15, 15, 5, 0), (15, 15, 5, 7),
            (15, 15, 5, 8), (15, 15, 6, 8), (15, 15, 7, 4), (15, 15, 6, 10),
            (15, 15, 5, 8), (15, 15, 5, 8), (15, 15, 5, 12), (15, 15, 10, 11),
            (15, 15, 12, 12), (15, 15, 5, 3), (15, 15, 5, 0), (15, 15, 5, 5),
            (15, 15, 6, 5), (15, 15, 5, 12), (15, 15, 7, 6), (15, 15, 8, 8),
            (15, 15, 6, 12), (15, 15, 6, 7), (15, 15, 5, 9), (15, 15, 9, 0),
            (15, 15, 5, 13), (15, 15, 6, 8), (15, 15, 5, 4), (15, 15, 7, 7),
            (15, 15, 7, 7), (15, 15, 5, 7), (15, 15, 7, 12), (15, 15, 8, 8),
            (15, 15, 6, 14), (15, 15, 6, 13), (15, 15, 9, 5), (15, 15, 5, 5),
            (15, 15, 19, 11), (15, 15, 5, 0), (15, 15, 5, 6), (15, 15, 6, 13),
            (15, 15, 6, 8), (15, 15, 6, 1), (15, 15, 29, 0), (15, 15, 7, 3),
            (15, 15, 5, 0), (15, 15, 6, 3), (15, 15, 5, 14), (15, 15, 5, 14),
            (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 5, 14),
            (15, 15, 5, 14), (15, 15, 5, 14), (15, 15, 5, 14),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 333 squarings, 60 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 1, 2, 0), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 8, 0, 2), (10, 9, 0, 2), (11, 10, 0, 2), (12, 6, 1, 0),
            (13, 12, 0, 2), (14, 13, 0, 2), (15, 1, 6, 11), (15, 15, 6, 4),
            (15, 15, 5, 5), (15, 15, 5, 1), (15, 15, 5, 0), (15, 15, 5, 7),
            (15, 15, 5, 8), (15, 15, 6, 8), (15, 15, 7, 4), (15, 15, 6, 10),
            (15, 15, 5, 8), (15, 15, 5, 8), (15, 15, 5, 12), (15, 15, 10, 11),
            (15, 15, 12, 12), (15, 15, 5, 3), (15, 15, 5, 0), (15, 15, 5, 5),
            (15, 15, 6, 5), (15, 15, 5, 12), (15, 15, 7, 6), (15, 15, 8, 8),
            (15, 15, 6, 12), (15, 15, 6, 7), (15, 15, 5, 9), (15, 15, 9, 0),
            (15, 15, 5, 13), (15, 15, 6, 8), (15, 15, 5, 4), (15, 15, 7, 7),
            (15, 15, 7, 7), (15, 15, 5, 7), (15, 15, 7, 12), (15, 15, 8, 8),
            (15, 15, 6, 14), (15, 15, 6, 13), (15, 15, 9, 5), (15, 15, 5, 5),
            (15, 15, 19, 11), (15, 15, 5, 0), (15, 15, 5, 6), (15, 15, 6, 13),
            (15, 15, 6, 8), (15, 15, 6, 1), (15, 15, 29, 0), (15, 15, 7, 3),
            (15, 15, 9, 8),
        ]),
    ];
}

/// An element of a prime field of 253 bits.
///
/// Its multiplicative generator is 22.
#[rustfmt::skip]
pub type Bls12377G2Scalar = ::jacobian_encode::field_core::Fp<Bls12377G2ScalarPrime, 4>;

/// The constants of [`Bls12377G2Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Bls12377G2ScalarPrime;

#[rustfmt::skip]
impl ::jacobian_encode::field_core::define::Prime<4> for Bls12377G2ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001";
    const REDUCTION: ::jacobian_encode::field_core::define::Reduction = ::jacobian_encode::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x0a11800000000001, 0x59aa76fed0000001, 0x60b44d1e5c37b001, 0x12ab655e9a2ca556,
    ];
    const RADIX: [u64; 4] = [
        0x7d1c7ffffffffff3, 0x7257f50f6ffffff2, 0x16d81575512c0fee, 0x0d4bda322bbb9a9d,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x25d577bab861857b, 0xcc2c27b58860591f, 0xa7cc008fe5dc8593, 0x011fdae7eff1c939,
    ];
    const TWO_INV: [u64; 4] = [
        0xc396fffffffffffa, 0xe60136071ffffff9, 0xbbc63149d6b1dff7, 0x0ffb9fc862f41ff9,
    ];
    const GENERATOR: [u64; 4] = [
        0x296c7ffffffffed3, 0x929216656ffffec7, 0x4c01534d92860e69, 0x0c79cfc4b9819970,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xaf80da4dda3ad648, 0x5e223adbfc381dac, 0x03ba0666b2f92525, 0x0f906c5b3befb0ce,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0x0d248e974767f5bd, 0xfa72032b32f67f4c, 0x7ec7e591ee4ee58f, 0x1227d66f8e126f27,
    ];
    const DELTA: [u64; 4] = [
        0xc81be8416710aa44, 0xaaaff6305effee12, 0x5af037f7d8551509, 0x0f34eacc4d456e15,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0x65bbefe7e9b6ec2e, 0xf0b0565c045d36fb, 0x4eee9f275d56c77e, 0x073ddcd4b409ae50,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xc460ea020f5a17b7, 0x19b950ded145791f, 0x4b83bf5ac90b6e36, 0x055d67b2c733305a,
    ];
    const CHAINS: &'static [::jacobian_encode::field_core::define::Chain] = &[
        // x^-1: 251 squarings, 55 products
        (::jacobian_encode::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 5, 4, 3), (9, 9, 4, 3), (9, 9, 4, 6), (9, 9, 5, 3),
            (9, 9, 5, 6), (9, 9, 4, 7), (9, 9, 6, 7), (9, 9, 6, 3),
            (9, 9, 4, 5), (9, 9, 5, 5), (9, 9, 4, 3), (9, 9, 5, 6),
            (9, 9, 4, 1), (9, 9, 6, 0), (9, 9, 5, 7), (9, 9, 4, 0),
            (9, 9, 6, 7), (9, 9, 6, 4), (9, 9, 4, 5), (9, 9, 4, 4),
            (9, 9, 6, 1), (9, 9, 4, 4), (9, 9, 4, 6), (9, 9, 12, 0),
            (9, 9, 5, 6), (9, 9, 6, 7), (9, 9, 4, 3), (9, 9, 4, 1),
            (9, 9, 4, 6), (9, 9, 4, 4), (9, 9, 4, 8), (9, 9, 5, 7),
            (9, 9, 28, 0), (9, 9, 7, 3), (9, 9, 5, 0), (9, 9, 4, 0),
            (9, 9, 4, 4), (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8),
            (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8),
            (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 203 squarings, 43 products
        (::jacobian_encode::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 5, 4, 3), (9, 9, 4, 3), (9, 9, 4, 6), (9, 9, 5, 3),
            (9, 9, 5, 6), (9, 9, 4, 7), (9, 9, 6, 7), (9, 9, 6, 3),
            (9, 9, 4, 5), (9, 9, 5, 5), (9, 9, 4, 3), (9, 9, 5, 6),
            (9, 9, 4, 1), (9, 9, 6, 0), (9, 9, 5, 7), (9, 9, 4, 0),
            (9, 9, 6, 7), (9, 9, 6, 4), (9, 9, 4, 5), (9, 9, 4, 4),
            (9, 9, 6, 1), (9, 9, 4, 4), (9, 9, 4, 6), (9, 9, 12, 0),
            (9, 9, 5, 6), (9, 9, 6, 7), (9, 9, 4, 3), (9, 9, 4, 1),
            (9, 9, 4, 6), (9, 9, 4, 4), (9, 9, 4, 8), (9, 9, 5, 7),
            (9, 9, 28, 0), (9, 9, 7, 3), (9, 9, 5, 0), (9, 9, 4, 0),
        ]),
    ];
}
