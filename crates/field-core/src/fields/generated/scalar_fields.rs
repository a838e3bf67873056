// Written by `cargo xtask codegen`. Do not edit.

/// The integers modulo the order of the Quasi127 group.
///
/// Its multiplicative generator is 11.
#[rustfmt::skip]
pub type Quasi127Scalar = ::field_core::Fp<Quasi127ScalarPrime, 4>;

/// The constants of [`Quasi127Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Quasi127ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Quasi127ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x1555555555555555555555555555544a2647128ea4454ad942834a8fe3b6cedf";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x42834a8fe3b6cedf, 0x2647128ea4454ad9, 0x555555555555544a, 0x1555555555555555,
    ];
    const RADIX: [u64; 4] = [
        0xe1d88141536e4d8c, 0x34ab21504cc07dd0, 0x0000000000000c86, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0x37643181cb5762d6, 0xc2ca674e7be5e856, 0xb0a9c989dda51654, 0x0e71b485df6f2a6c,
    ];
    const TWO_INV: [u64; 4] = [
        0x70ec40a0a9b726c6, 0x1a5590a826603ee8, 0x0000000000000643, 0x0000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0xb44d8dce95bd5504, 0x435a6e734c4567f9, 0x00000000000089c4, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x60aac94e90488153, 0xf19bf13e5784cd08, 0x55555555555547c3, 0x1555555555555555,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0x60aac94e90488153, 0xf19bf13e5784cd08, 0x55555555555547c3, 0x1555555555555555,
    ];
    const DELTA: [u64; 4] = [
        0xbf5517e06f22a72c, 0xe4e2bef446fb77ba, 0x000000000005eb6e, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0x60aac94e90488153, 0xf19bf13e5784cd08, 0x55555555555547c3, 0x1555555555555555,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0xe1d88141536e4d8c, 0x34ab21504cc07dd0, 0x0000000000000c86, 0x0000000000000000,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 253 squarings, 39 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 255),
            (9, 1, 0, 8), (10, 9, 0, 8), (11, 10, 0, 8), (12, 11, 0, 8),
            (13, 12, 0, 8), (14, 7, 4, 1), (14, 14, 4, 0), (14, 14, 5, 1),
            (14, 14, 7, 10), (14, 14, 4, 10), (14, 14, 6, 9), (14, 14, 4, 0),
            (14, 14, 5, 1), (14, 14, 4, 0), (14, 14, 4, 12), (14, 14, 5, 10),
            (14, 14, 4, 0), (14, 14, 8, 2), (14, 14, 7, 2), (14, 14, 4, 11),
            (14, 14, 5, 1), (14, 14, 7, 1), (14, 14, 9, 12), (14, 14, 7, 2),
            (14, 14, 6, 9), (14, 14, 4, 13), (14, 14, 6, 9), (14, 14, 5, 12),
            (14, 14, 4, 11), (14, 14, 5, 9), (14, 14, 5, 12), (14, 14, 4, 12),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 252 squarings, 40 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 2, 0),
            (5, 4, 14, 4), (6, 5, 28, 5), (7, 6, 56, 6), (8, 0, 1, 0),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 10, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 7, 4, 1), (15, 15, 4, 0),
            (15, 15, 5, 1), (15, 15, 7, 11), (15, 15, 4, 11), (15, 15, 6, 10),
            (15, 15, 4, 0), (15, 15, 5, 1), (15, 15, 4, 0), (15, 15, 4, 13),
            (15, 15, 5, 11), (15, 15, 4, 0), (15, 15, 8, 2), (15, 15, 7, 2),
            (15, 15, 4, 12), (15, 15, 5, 1), (15, 15, 7, 1), (15, 15, 9, 13),
            (15, 15, 7, 2), (15, 15, 6, 10), (15, 15, 4, 14), (15, 15, 6, 10),
            (15, 15, 5, 13), (15, 15, 4, 12), (15, 15, 4, 8), (15, 15, 4, 12),
            (15, 15, 4, 10),
        ]),
    ];
}

/// The integers modulo the order of the Hessian255 group.
///
/// Its multiplicative generator is 10.
#[rustfmt::skip]
pub type Hessian255Scalar = ::field_core::Fp<Hessian255ScalarPrime, 4>;

/// The constants of [`Hessian255Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct Hessian255ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<4> for Hessian255ScalarPrime {
    type Repr = [u8; 32];
    const MODULUS_HEX: &'static str = "0x2aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa3b03dad99a98b97825e503d5b5349845";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 4] = [
        0x25e503d5b5349845, 0x3b03dad99a98b978, 0xaaaaaaaaaaaaaaaa, 0x2aaaaaaaaaaaaaaa,
    ];
    const RADIX: [u64; 4] = [
        0x1ca1e8fdc0c46e62, 0x9de8dee6606ba72f, 0x0000000000000002, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 4] = [
        0xd3116cc6303bfa77, 0xbbbf2a4778ff07e0, 0x076bd4d7ff2b5819, 0x03b59b7f82407422,
    ];
    const TWO_INV: [u64; 4] = [
        0x8e50f47ee0623731, 0x4ef46f733035d397, 0x0000000000000001, 0x0000000000000000,
    ];
    const GENERATOR: [u64; 4] = [
        0x1e5319e987ac4fd4, 0x2b18b4ffc43487d7, 0x000000000000001a, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 4] = [
        0x39f0692ea49f53df, 0x99e26ab2502300ff, 0x0c6477b5ee35899c, 0x0af94c6300731ff4,
    ];
    const ROOT_OF_UNITY_INV: [u64; 4] = [
        0xebf49aa710954466, 0xa12170274a75b878, 0x9e4632f4bc75210d, 0x1fb15e47aa378ab6,
    ];
    const DELTA: [u64; 4] = [
        0x749d3839f917d420, 0x588307166d32a04e, 0x0000000000006638, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 4] = [
        0x39f0692ea49f53df, 0x99e26ab2502300ff, 0x0c6477b5ee35899c, 0x0af94c6300731ff4,
    ];
    const SQRT_FACTOR: [u64; 4] = [
        0x39f0692ea49f53df, 0x99e26ab2502300ff, 0x0c6477b5ee35899c, 0x0af94c6300731ff4,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 255 squarings, 38 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 12, 3),
            (5, 4, 6, 2), (6, 5, 30, 5), (7, 6, 60, 6), (8, 0, 1, 0),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 10, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 7, 6, 2), (15, 15, 5, 8),
            (15, 15, 4, 12), (15, 15, 10, 14), (15, 15, 5, 13), (15, 15, 5, 13),
            (15, 15, 4, 11), (15, 15, 4, 11), (15, 15, 5, 2), (15, 15, 4, 8),
            (15, 15, 7, 12), (15, 15, 4, 11), (15, 15, 5, 14), (15, 15, 9, 11),
            (15, 15, 5, 14), (15, 15, 5, 1), (15, 15, 9, 10), (15, 15, 5, 2),
            (15, 15, 5, 13), (15, 15, 5, 2), (15, 15, 4, 8), (15, 15, 5, 11),
            (15, 15, 4, 8), (15, 15, 5, 0), (15, 15, 6, 8),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 252 squarings, 37 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 12, 3),
            (5, 4, 6, 2), (6, 5, 30, 5), (7, 6, 60, 6), (8, 0, 1, 0),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 10, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 7, 6, 2), (15, 15, 5, 8),
            (15, 15, 4, 12), (15, 15, 10, 14), (15, 15, 5, 13), (15, 15, 5, 13),
            (15, 15, 4, 11), (15, 15, 4, 11), (15, 15, 5, 2), (15, 15, 4, 8),
            (15, 15, 7, 12), (15, 15, 4, 11), (15, 15, 5, 14), (15, 15, 9, 11),
            (15, 15, 5, 14), (15, 15, 5, 1), (15, 15, 9, 10), (15, 15, 5, 2),
            (15, 15, 5, 13), (15, 15, 5, 2), (15, 15, 4, 8), (15, 15, 5, 11),
            (15, 15, 4, 8), (15, 15, 5, 0), (15, 15, 3, 255),
        ]),
    ];
}

/// The integers modulo the order of the P384 group.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type P384Scalar = ::field_core::Fp<P384ScalarPrime, 6>;

/// The constants of [`P384Scalar`].
#[derive(Clone, Copy, Debug)]
pub struct P384ScalarPrime;

#[rustfmt::skip]
impl ::field_core::define::Prime<6> for P384ScalarPrime {
    type Repr = ::field_core::Bytes<48>;
    const MODULUS_HEX: &'static str = "0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Folding;
    const MODULUS: [u64; 6] = [
        0xecec196accc52973, 0x581a0db248b0a77a, 0xc7634d81f4372ddf, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const RADIX: [u64; 6] = [
        0x1313e695333ad68d, 0xa7e5f24db74f5885, 0x389cb27e0bc8d220, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000,
    ];
    const RADIX_SQUARED: [u64; 6] = [
        0x2d319b2419b409a9, 0xff3d81e5df1aa419, 0xbc3e483afcb82947, 0xd40d49174aab1cc5,
        0x3fb05b7a28266895, 0x0c84ee012b39bf21,
    ];
    const TWO_INV: [u64; 6] = [
        0x76760cb5666294ba, 0xac0d06d9245853bd, 0xe3b1a6c0fa1b96ef, 0xffffffffffffffff,
        0xffffffffffffffff, 0x7fffffffffffffff,
    ];
    const GENERATOR: [u64; 6] = [
        0x0000000000000002, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000,
    ];
    const ROOT_OF_UNITY: [u64; 6] = [
        0xecec196accc52972, 0x581a0db248b0a77a, 0xc7634d81f4372ddf, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const ROOT_OF_UNITY_INV: [u64; 6] = [
        0xecec196accc52972, 0x581a0db248b0a77a, 0xc7634d81f4372ddf, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const DELTA: [u64; 6] = [
        0x0000000000000004, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
        0x0000000000000000, 0x0000000000000000,
    ];
    const SQRT_UNITY: [u64; 6] = [
        0xecec196accc52972, 0x581a0db248b0a77a, 0xc7634d81f4372ddf, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const SQRT_FACTOR: [u64; 6] = [
        0xecec196accc52972, 0x581a0db248b0a77a, 0xc7634d81f4372ddf, 0xffffffffffffffff,
        0xffffffffffffffff, 0xffffffffffffffff,
    ];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 384 squarings, 52 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 24, 5), (7, 6, 48, 6), (8, 7, 96, 7),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 2, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 8, 2, 1), (15, 15, 5, 1),
            (15, 15, 4, 12), (15, 15, 5, 1), (15, 15, 5, 11), (15, 15, 4, 12),
            (15, 15, 9, 2), (15, 15, 4, 13), (15, 15, 5, 0), (15, 15, 4, 12),
            (15, 15, 4, 11), (15, 15, 5, 13), (15, 15, 4, 13), (15, 15, 4, 14),
            (15, 15, 5, 12), (15, 15, 10, 13), (15, 15, 7, 1), (15, 15, 5, 13),
            (15, 15, 4, 11), (15, 15, 6, 11), (15, 15, 7, 12), (15, 15, 7, 10),
            (15, 15, 5, 2), (15, 15, 5, 14), (15, 15, 5, 12), (15, 15, 4, 12),
            (15, 15, 4, 1), (15, 15, 4, 12), (15, 15, 6, 0), (15, 15, 4, 11),
            (15, 15, 5, 13), (15, 15, 5, 12), (15, 15, 4, 1), (15, 15, 4, 1),
            (15, 15, 4, 0), (15, 15, 5, 11), (15, 15, 5, 11), (15, 15, 4, 2),
            (15, 15, 4, 0),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 382 squarings, 51 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 12, 4), (6, 5, 24, 5), (7, 6, 48, 6), (8, 7, 96, 7),
            (9, 0, 1, 255), (10, 1, 0, 9), (11, 2, 0, 9), (12, 11, 0, 9),
            (13, 12, 0, 9), (14, 13, 0, 9), (15, 8, 2, 1), (15, 15, 5, 1),
            (15, 15, 4, 12), (15, 15, 5, 1), (15, 15, 5, 11), (15, 15, 4, 12),
            (15, 15, 9, 2), (15, 15, 4, 13), (15, 15, 5, 0), (15, 15, 4, 12),
            (15, 15, 4, 11), (15, 15, 5, 13), (15, 15, 4, 13), (15, 15, 4, 14),
            (15, 15, 5, 12), (15, 15, 10, 13), (15, 15, 7, 1), (15, 15, 5, 13),
            (15, 15, 4, 11), (15, 15, 6, 11), (15, 15, 7, 12), (15, 15, 7, 10),
            (15, 15, 5, 2), (15, 15, 5, 14), (15, 15, 5, 12), (15, 15, 4, 12),
            (15, 15, 4, 1), (15, 15, 4, 12), (15, 15, 6, 0), (15, 15, 4, 11),
            (15, 15, 5, 13), (15, 15, 5, 12), (15, 15, 4, 1), (15, 15, 4, 1),
            (15, 15, 4, 0), (15, 15, 5, 11), (15, 15, 5, 11), (15, 15, 4, 2),
            (15, 15, 2, 255),
        ]),
    ];
}
