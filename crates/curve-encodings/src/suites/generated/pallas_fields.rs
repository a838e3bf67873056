// Written by `cargo xtask codegen`. Do not edit.

/// The prime field of Pallas.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type PallasBase = ::field_core::Fp<PallasBasePrime, 4>;

/// The constants of [`PallasBase`].
#[derive(Clone, Copy, Debug)]
pub struct PallasBasePrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for PallasBasePrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x40000000000000000000000000000000224698fc094cf91b992d30ed00000001";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x992d30ed00000001, 0x224698fc094cf91b, 0x0000000000000000, 0x4000000000000000,
    ];
    const RADIX: [u64; 4] = [
        0x34786d38fffffffd, 0x992c350be41914ad, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x8c78ecb30000000f, 0xd7d30dbd8b0de0e7, 0x7797a99bc3c95d18, 0x096d41af7b9cb714,
    ];
    const TWO_INV: [u64; 4] = [
        0x66d2cf12ffffffff, 0xddb96703f6b306e4, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const GENERATOR: [u64; 4] = [
        0xa1a55e68ffffffed, 0x74c2a54b4f4982f3, 0xfffffffffffffffd, 0x3fffffffffffffff,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0xa28db849bad6dbf0, 0x9083cd03d3b539df, 0xfba6b9ca9dc8448e, 0x3ec928747b89c6da,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0x5cfe5f67cb155442, 0x176460c2734c4621, 0xdf81001645214110, 0x18047fb9f91068bc,
    ];
    const DELTA: [u64; 4] = [
        0x5965e9af9d651171, 0xc7c59c1bb222e936, 0x272acaec59b6a78c, 0x08eb004e7903b751,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0xd2382e1d079c92ab, 0x3043e37b0f6c3593, 0x81737eaec265ede7, 0x3c6decbb93c3f6fe,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xc6e26d090a01cda7, 0x78df383c17f83ad8, 0x0161fa8bf29e403b, 0x1a0ab2faf1a8bd2d,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 256 squarings, 34 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 0, 129, 0), (9, 9, 7, 5), (9, 9, 7, 7), (9, 9, 4, 1),
            (9, 9, 5, 1), (9, 9, 4, 8), (9, 9, 7, 0), (9, 9, 5, 3),
            (9, 9, 4, 1), (9, 9, 6, 8), (9, 9, 4, 5), (9, 9, 5, 1),
            (9, 9, 4, 4), (9, 9, 4, 1), (9, 9, 6, 5), (9, 9, 5, 7),
            (9, 9, 4, 1), (9, 9, 6, 1), (9, 9, 4, 6), (9, 9, 6, 8),
            (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8),
            (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 223 squarings, 26 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 0, 129, 0), (5, 5, 4, 0), (5, 5, 3, 0), (5, 5, 4, 0),
            (5, 5, 3, 3), (5, 5, 4, 1), (5, 5, 6, 4), (5, 5, 3, 4),
            (5, 5, 7, 0), (5, 5, 5, 3), (5, 5, 4, 1), (5, 5, 4, 1),
            (5, 5, 3, 4), (5, 5, 3, 0), (5, 5, 5, 1), (5, 5, 4, 4),
            (5, 5, 4, 1), (5, 5, 3, 0), (5, 5, 5, 3), (5, 5, 3, 3),
            (5, 5, 4, 1), (5, 5, 7, 4), (5, 5, 3, 1), (5, 5, 1, 255),
        ]),
    ];
}

/// The integers modulo the order of the Pallas groups, with a little-endian `Repr`.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type PallasScalar = ::field_core::Fp<PallasScalarPrime, 4>;

/// The constants of [`PallasScalar`].
#[derive(Clone, Copy, Debug)]
pub struct PallasScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for PallasScalarPrime {
    type Repr = [u8; 32];
    const LITTLE_ENDIAN: bool = true;
    const MODULUS_HEX: &'static str = "0x40000000000000000000000000000000224698fc0994a8dd8c46eb2100000001";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x8c46eb2100000001, 0x224698fc0994a8dd, 0x0000000000000000, 0x4000000000000000,
    ];
    const RADIX: [u64; 4] = [
        0x5b2b3e9cfffffffd, 0x992c350be3420567, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0xfc9678ff0000000f, 0x67bb433d891a16e3, 0x7fae231004ccf590, 0x096d41af7ccfdaa9,
    ];
    const TWO_INV: [u64; 4] = [
        0x73b914deffffffff, 0xddb96703f66b5722, 0xffffffffffffffff, 0x3fffffffffffffff,
    ];
    const GENERATOR: [u64; 4] = [
        0x96bc8c8cffffffed, 0x74c2a54b49f7778e, 0xfffffffffffffffd, 0x3fffffffffffffff,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x218077428c9942de, 0xcc49578921b60494, 0xac2e5d27b2efbee2, 0x0b79fa897f2db056,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xb990773d23d22e85, 0x4ece919a03f3c012, 0x2c9ac8b9aa3ba50b, 0x364d5dfa434d9efa,
    ];
    const DELTA: [u64; 4] = [
        0xfea35ff47ef3ee87, 0xc982cbdd717fd9c6, 0x0d25c7ce50b8ab59, 0x17bffd4cc7ac17c1,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0x0ab7e1e74f0fbbf0, 0x52319a415178ecea, 0x389a849cf4615988, 0x0cb43d0c89dddc6f,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x14100a263daabd87, 0x2bbb329e535bf2d8, 0xe8182727a8213898, 0x01bae49161a23c41,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 256 squarings, 34 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 4, 0, 2), (6, 5, 0, 2), (7, 6, 0, 2), (8, 7, 0, 2),
            (9, 0, 129, 0), (9, 9, 7, 5), (9, 9, 7, 7), (9, 9, 4, 1),
            (9, 9, 5, 1), (9, 9, 4, 8), (9, 9, 10, 5), (9, 9, 4, 5),
            (9, 9, 5, 5), (9, 9, 4, 3), (9, 9, 4, 0), (9, 9, 4, 6),
            (9, 9, 4, 6), (9, 9, 5, 1), (9, 9, 4, 0), (9, 9, 5, 1),
            (9, 9, 4, 4), (9, 9, 4, 3), (9, 9, 4, 5), (9, 9, 9, 8),
            (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8),
            (9, 9, 4, 8), (9, 9, 4, 8), (9, 9, 4, 8),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 223 squarings, 26 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 3, 0, 2),
            (5, 0, 129, 0), (5, 5, 4, 0), (5, 5, 3, 0), (5, 5, 4, 0),
            (5, 5, 3, 3), (5, 5, 4, 1), (5, 5, 6, 4), (5, 5, 3, 4),
            (5, 5, 7, 0), (5, 5, 4, 1), (5, 5, 5, 3), (5, 5, 3, 0),
            (5, 5, 4, 3), (5, 5, 5, 1), (5, 5, 4, 4), (5, 5, 3, 1),
            (5, 5, 5, 1), (5, 5, 4, 0), (5, 5, 5, 1), (5, 5, 3, 1),
            (5, 5, 3, 3), (5, 5, 3, 1), (5, 5, 3, 0), (5, 5, 4, 255),
        ]),
    ];
}
