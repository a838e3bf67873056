// Written by `cargo xtask codegen`. Do not edit.

/// The binary field F₂\[z\]/(z^127 + z + 1).
#[rustfmt::skip]
pub type B127 = ::field_core::Gf2n<B127Modulus, 2>;

/// The constants of [`B127`].
#[derive(Clone, Copy, Debug)]
pub struct B127Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for B127Modulus {
    type Repr = ::field_core::Bytes<16>;
    const DEGREE: usize = 127;
    const TERMS: &'static [usize] = &[1, 0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 126 squarings, 9 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 1, 0), (3, 2, 3, 2), (4, 3, 6, 3),
            (5, 4, 3, 2), (6, 5, 15, 5), (7, 6, 30, 6), (8, 7, 60, 7),
            (9, 8, 6, 3), (9, 9, 1, 255),
        ]),
        // x^(-1/3): 125 squarings, 8 products
        (::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (2, 1, 2, 0), (3, 2, 6, 2), (4, 3, 12, 3),
            (5, 4, 6, 2), (6, 5, 30, 5), (7, 6, 60, 6), (8, 7, 6, 2),
            (8, 8, 1, 255),
        ]),
        // x^(-1/5): 126 squarings, 9 products
        (::field_core::define::Power::InverseRoot(5), &[
            (1, 0, 3, 0), (2, 1, 4, 1), (3, 2, 4, 1), (4, 3, 12, 3),
            (5, 4, 4, 1), (6, 5, 28, 5), (7, 6, 56, 6), (8, 7, 12, 3),
            (8, 8, 1, 0), (8, 8, 2, 255),
        ]),
    ];
}

/// The binary field F₂\[z\]/(z^283 + z^12 + z^7 + z^5 + 1).
#[rustfmt::skip]
pub type B283 = ::field_core::Gf2n<B283Modulus, 5>;

/// The constants of [`B283`].
#[derive(Clone, Copy, Debug)]
pub struct B283Modulus;

#[rustfmt::skip]
impl ::field_core::define::Modulus for B283Modulus {
    type Repr = ::field_core::Bytes<36>;
    const DEGREE: usize = 283;
    const TERMS: &'static [usize] = &[12, 7, 5, 0];
    const CHAINS: &'static [::field_core::define::Chain] = &[
        // x^-1: 282 squarings, 11 products
        (::field_core::define::Power::InverseRoot(1), &[
            (1, 0, 1, 0), (2, 1, 2, 1), (3, 2, 4, 2), (4, 3, 8, 3),
            (5, 4, 1, 0), (6, 5, 17, 5), (7, 6, 1, 0), (8, 7, 35, 7),
            (9, 8, 70, 8), (10, 9, 140, 9), (11, 10, 2, 1), (11, 11, 1, 255),
        ]),
        // x^(-1/3): 281 squarings, 10 products
        (::field_core::define::Power::InverseRoot(3), &[
            (1, 0, 2, 0), (2, 1, 4, 1), (3, 2, 8, 2), (4, 3, 16, 3),
            (5, 4, 2, 0), (6, 5, 34, 5), (7, 6, 2, 0), (8, 7, 70, 7),
            (9, 8, 140, 8), (10, 9, 2, 0), (10, 10, 1, 255),
        ]),
        // x^(-1/5): 282 squarings, 10 products
        (::field_core::define::Power::InverseRoot(5), &[
            (1, 0, 3, 0), (2, 1, 4, 1), (3, 2, 8, 2), (4, 3, 16, 3),
            (5, 4, 32, 4), (6, 5, 4, 1), (7, 6, 68, 6), (8, 7, 136, 7),
            (9, 8, 8, 2), (9, 9, 1, 0), (9, 9, 2, 255),
        ]),
    ];
}
