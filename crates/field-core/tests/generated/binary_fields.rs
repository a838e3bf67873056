// Written by `cargo xtask codegen`. Do not edit.

/// The binary field F₂\[z\]/(z^1).
#[rustfmt::skip]
pub type Z = ::field_core::Gf2n<ZModulus, 1>;

/// The constants of [`Z`].
#[derive(Clone, Copy, Debug)]
pub struct ZModulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for ZModulus {
    type Repr = ::field_core::Bytes<1>;
    const DEGREE: usize = 1;
    const TERMS: &'static [usize] = &[];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 0 squarings, 0 products
        (::field_core::define::Power::InverseRoot(1), &[(1, 0, 0, 255)]),
        // x^(-1/3): 0 squarings, 0 products
        (::field_core::define::Power::InverseRoot(3), &[(1, 0, 0, 255)]),
    ];
}

/// The binary field F₂\[z\]/(z^1 + 1).
#[rustfmt::skip]
pub type B1 = ::field_core::Gf2n<B1Modulus, 1>;

/// The constants of [`B1`].
#[derive(Clone, Copy, Debug)]
pub struct B1Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for B1Modulus {
    type Repr = ::field_core::Bytes<1>;
    const DEGREE: usize = 1;
    const TERMS: &'static [usize] = &[0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 0 squarings, 0 products
        (::field_core::define::Power::InverseRoot(1), &[(1, 0, 0, 255)]),
        // x^(-1/3): 0 squarings, 0 products
        (::field_core::define::Power::InverseRoot(3), &[(1, 0, 0, 255)]),
    ];
}

/// The binary field F₂\[z\]/(z^2 + z + 1).
#[rustfmt::skip]
pub type B2 = ::field_core::Gf2n<B2Modulus, 1>;

/// The constants of [`B2`].
#[derive(Clone, Copy, Debug)]
pub struct B2Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for B2Modulus {
    type Repr = ::field_core::Bytes<1>;
    const DEGREE: usize = 2;
    const TERMS: &'static [usize] = &[1, 0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 1 squarings, 0 products
        (::field_core::define::Power::InverseRoot(1), &[(1, 0, 1, 255)]),
    ];
}

/// The binary field F₂\[z\]/(z^8 + z^4 + z^3 + z + 1).
#[rustfmt::skip]
pub type B8 = ::field_core::Gf2n<B8Modulus, 1>;

/// The constants of [`B8`].
#[derive(Clone, Copy, Debug)]
pub struct B8Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for B8Modulus {
    type Repr = ::field_core::Bytes<1>;
    const DEGREE: usize = 8;
    const TERMS: &'static [usize] = &[4, 3, 1, 0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 8 squarings, 4 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 0, 2, 1), (2, 2, 2, 1), (2, 2, 2, 1),
            (2, 2, 1, 255),
        ]),
    ];
}

/// The binary field F₂\[z\]/(z^64 + z^4 + z^3 + z + 1).
#[rustfmt::skip]
pub type B64 = ::field_core::Gf2n<B64Modulus, 1>;

/// The constants of [`B64`].
#[derive(Clone, Copy, Debug)]
pub struct B64Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for B64Modulus {
    type Repr = ::field_core::Bytes<8>;
    const DEGREE: usize = 64;
    const TERMS: &'static [usize] = &[4, 3, 1, 0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 63 squarings, 8 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 3, 2),
            (8, 8, 1, 255),
        ]),
    ];
}

/// The binary field F₂\[z\]/(z^66 + z^65 + z^64 + z^63 + z^62 + z^61 + z^60 + z^59 + z^58 + z^57 + z^56 + z^55 + z^54 + z^53 + z^52 + z^51 + z^50 + z^49 + z^48 + z^47 + z^46 + z^45 + z^44 + z^43 + z^42 + z^41 + z^40 + z^39 + z^38 + z^37 + z^36 + z^35 + z^34 + z^33 + z^32 + z^31 + z^30 + z^29 + z^28 + z^27 + z^26 + z^25 + z^24 + z^23 + z^22 + z^21 + z^20 + z^19 + z^18 + z^17 + z^16 + z^15 + z^14 + z^13 + z^12 + z^11 + z^10 + z^9 + z^8 + z^7 + z^6 + z^5 + z^4 + z^3 + z^2 + z + 1).
#[rustfmt::skip]
pub type Dense66 = ::field_core::Gf2n<Dense66Modulus, 2>;

/// The constants of [`Dense66`].
#[derive(Clone, Copy, Debug)]
pub struct Dense66Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for Dense66Modulus {
    type Repr = ::field_core::Bytes<9>;
    const DEGREE: usize = 66;
    const TERMS: &'static [usize] = &[65, 64, 63, 62, 61, 60, 59, 58, 57, 56, 55, 54, 53, 52, 51, 50, 49, 48, 47, 46, 45, 44, 43, 42, 41, 40, 39, 38, 37, 36, 35, 34, 33, 32, 31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 65 squarings, 7 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 16, 4), (6, 5, 32, 5), (7, 6, 1, 0), (7, 7, 1, 255),
        ]),
    ];
}

/// The binary field F₂\[z\]/(z^128 + z^7 + z^2 + z + 1).
#[rustfmt::skip]
pub type B128 = ::field_core::Gf2n<B128Modulus, 2>;

/// The constants of [`B128`].
#[derive(Clone, Copy, Debug)]
pub struct B128Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for B128Modulus {
    type Repr = ::field_core::Bytes<16>;
    const DEGREE: usize = 128;
    const TERMS: &'static [usize] = &[7, 2, 1, 0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 127 squarings, 10 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 60, 7),
            (9, 8, 1, 0), (9, 9, 6, 3), (9, 9, 1, 255),
        ]),
    ];
}
