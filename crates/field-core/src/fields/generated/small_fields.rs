// Written by `cargo xtask codegen`. Do not edit.

/// The field of 47 elements, for tests and teaching.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type F47 = ::field_core::Fp<F47Prime, 1>;

/// The constants of [`F47`].
#[derive(Clone, Copy, Debug)]
pub struct F47Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<1> for F47Prime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x2f";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000002f];
    const RADIX: [u64; 1] = [0x0000000000000019];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000000e];
    const TWO_INV: [u64; 1] = [0x0000000000000024];
    const GENERATOR: [u64; 1] = [0x000000000000001f];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000016];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000016];
    const DELTA: [u64; 1] = [0x000000000000000e];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000016];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000019];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 5 squarings, 2 products
        (::field_core::define::Power::InverseRoot(1), &[(1, 0, 2, 0), (2, 1, 3, 1)]),
        // x^(-1/3): 3 squarings, 2 products
        (::field_core::define::Power::InverseRoot(3), &[(1, 0, 1, 0), (2, 1, 2, 1)]),
        // x^((t - 1)/2), t the odd part of p - 1: 3 squarings, 2 products
        (::field_core::define::Power::SquareRootSeed, &[(1, 0, 2, 0), (1, 1, 1, 0)]),
    ];
}

/// The field of 83 elements, for tests and teaching.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type F83 = ::field_core::Fp<F83Prime, 1>;

/// The constants of [`F83`].
#[derive(Clone, Copy, Debug)]
pub struct F83Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<1> for F83Prime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0x53";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x0000000000000053];
    const RADIX: [u64; 1] = [0x0000000000000024];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000033];
    const TWO_INV: [u64; 1] = [0x0000000000000012];
    const GENERATOR: [u64; 1] = [0x0000000000000048];
    const ROOT_OF_UNITY: [u64; 1] = [0x000000000000002f];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000002f];
    const DELTA: [u64; 1] = [0x000000000000003d];
    const SQRT_UNITY: [u64; 1] = [0x000000000000002f];
    const SQRT_FACTOR: [u64; 1] = [0x000000000000002f];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 6 squarings, 2 products
        (::field_core::define::Power::InverseRoot(1), &[(1, 0, 2, 0), (1, 1, 4, 0)]),
        // x^(-1/3): 4 squarings, 2 products
        (::field_core::define::Power::InverseRoot(3), &[(1, 0, 1, 0), (2, 1, 3, 1)]),
        // x^((t - 1)/2), t the odd part of p - 1: 4 squarings, 1 products
        (::field_core::define::Power::SquareRootSeed, &[(1, 0, 2, 0), (1, 1, 2, 255)]),
    ];
}

/// The field of 167 elements, for tests and teaching.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type F167 = ::field_core::Fp<F167Prime, 1>;

/// The constants of [`F167`].
#[derive(Clone, Copy, Debug)]
pub struct F167Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<1> for F167Prime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0xa7";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000000a7];
    const RADIX: [u64; 1] = [0x0000000000000031];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000003f];
    const TWO_INV: [u64; 1] = [0x000000000000006c];
    const GENERATOR: [u64; 1] = [0x000000000000004e];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000076];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000076];
    const DELTA: [u64; 1] = [0x0000000000000038];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000076];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000031];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 7 squarings, 2 products
        (::field_core::define::Power::InverseRoot(1), &[(1, 0, 2, 0), (2, 1, 5, 1)]),
        // x^(-1/3): 5 squarings, 3 products
        (::field_core::define::Power::InverseRoot(3), &[(1, 0, 1, 0), (2, 1, 2, 0), (2, 2, 2, 1)]),
        // x^((t - 1)/2), t the odd part of p - 1: 5 squarings, 2 products
        (::field_core::define::Power::SquareRootSeed, &[(1, 0, 2, 0), (1, 1, 3, 0)]),
    ];
}

/// The field of 227 elements, for tests and teaching.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type F227 = ::field_core::Fp<F227Prime, 1>;

/// The constants of [`F227`].
#[derive(Clone, Copy, Debug)]
pub struct F227Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<1> for F227Prime {
    type Repr = [u8; 1];
    const MODULUS_HEX: &'static str = "0xe3";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000000e3];
    const RADIX: [u64; 1] = [0x0000000000000068];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000093];
    const TWO_INV: [u64; 1] = [0x0000000000000034];
    const GENERATOR: [u64; 1] = [0x00000000000000d0];
    const ROOT_OF_UNITY: [u64; 1] = [0x000000000000007b];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x000000000000007b];
    const DELTA: [u64; 1] = [0x00000000000000bd];
    const SQRT_UNITY: [u64; 1] = [0x000000000000007b];
    const SQRT_FACTOR: [u64; 1] = [0x000000000000007b];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 7 squarings, 3 products
        (::field_core::define::Power::InverseRoot(1), &[(1, 0, 1, 0), (1, 1, 1, 0), (1, 1, 5, 0)]),
        // x^(-1/3): 6 squarings, 3 products
        (::field_core::define::Power::InverseRoot(3), &[(1, 0, 3, 0), (1, 1, 2, 0), (1, 1, 1, 0)]),
        // x^((t - 1)/2), t the odd part of p - 1: 5 squarings, 2 products
        (::field_core::define::Power::SquareRootSeed, &[(1, 0, 1, 0), (1, 1, 1, 0), (1, 1, 3, 255)]),
    ];
}

/// The field of 383 elements, for tests and teaching.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type F383 = ::field_core::Fp<F383Prime, 1>;

/// The constants of [`F383`].
#[derive(Clone, Copy, Debug)]
pub struct F383Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<1> for F383Prime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x17f";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x000000000000017f];
    const RADIX: [u64; 1] = [0x000000000000008f];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000096];
    const TWO_INV: [u64; 1] = [0x0000000000000107];
    const GENERATOR: [u64; 1] = [0x000000000000014c];
    const ROOT_OF_UNITY: [u64; 1] = [0x00000000000000f0];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x00000000000000f0];
    const DELTA: [u64; 1] = [0x0000000000000080];
    const SQRT_UNITY: [u64; 1] = [0x00000000000000f0];
    const SQRT_FACTOR: [u64; 1] = [0x000000000000008f];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 9 squarings, 4 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 2, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 1, 3, 3),
            (4, 4, 3, 1),
        ]),
        // x^(-1/3): 7 squarings, 4 products
        (::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 1),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 7 squarings, 4 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 0), (2, 2, 2, 1), (2, 2, 2, 1),
        ]),
    ];
}

/// The field of 467 elements, for tests and teaching.
///
/// Its multiplicative generator is 2.
#[rustfmt::skip]
pub type F467 = ::field_core::Fp<F467Prime, 1>;

/// The constants of [`F467`].
#[derive(Clone, Copy, Debug)]
pub struct F467Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<1> for F467Prime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x1d3";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000001d3];
    const RADIX: [u64; 1] = [0x0000000000000171];
    const RADIX_SQUARED: [u64; 1] = [0x0000000000000108];
    const TWO_INV: [u64; 1] = [0x00000000000001a2];
    const GENERATOR: [u64; 1] = [0x000000000000010f];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000062];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000062];
    const DELTA: [u64; 1] = [0x000000000000004b];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000062];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000062];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 8 squarings, 4 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (1, 1, 1, 0), (1, 1, 2, 0), (1, 1, 4, 0),
        ]),
        // x^(-1/3): 8 squarings, 3 products
        (::field_core::define::Power::InverseRoot(3), &[(1, 0, 1, 0), (2, 0, 4, 1), (2, 2, 3, 1)]),
        // x^((t - 1)/2), t the odd part of p - 1: 6 squarings, 3 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (1, 1, 1, 0), (1, 1, 2, 0), (1, 1, 2, 255),
        ]),
    ];
}

/// The field of 503 elements, for tests and teaching.
///
/// Its multiplicative generator is 5.
#[rustfmt::skip]
pub type F503 = ::field_core::Fp<F503Prime, 1>;

/// The constants of [`F503`].
#[derive(Clone, Copy, Debug)]
pub struct F503Prime;

#[rustfmt::skip]
impl ::field_core::define::Prime<1> for F503Prime {
    type Repr = [u8; 2];
    const MODULUS_HEX: &'static str = "0x1f7";
    const REDUCTION: ::field_core::define::Reduction = ::field_core::define::Reduction::Montgomery;
    const MODULUS: [u64; 1] = [0x00000000000001f7];
    const RADIX: [u64; 1] = [0x0000000000000183];
    const RADIX_SQUARED: [u64; 1] = [0x000000000000017a];
    const TWO_INV: [u64; 1] = [0x00000000000001bd];
    const GENERATOR: [u64; 1] = [0x00000000000001aa];
    const ROOT_OF_UNITY: [u64; 1] = [0x0000000000000074];
    const ROOT_OF_UNITY_INV: [u64; 1] = [0x0000000000000074];
    const DELTA: [u64; 1] = [0x0000000000000076];
    const SQRT_UNITY: [u64; 1] = [0x0000000000000074];
    const SQRT_FACTOR: [u64; 1] = [0x0000000000000183];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 9 squarings, 5 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 0),
            (2, 2, 2, 0),
        ]),
        // x^(-1/3): 8 squarings, 3 products
        (::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (2, 0, 1, 255), (3, 1, 0, 2), (4, 1, 5, 3),
        ]),
        // x^((t - 1)/2), t the odd part of p - 1: 7 squarings, 4 products
        (::field_core::define::Power::SquareRootSeed, &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 0),
        ]),
    ];
}
