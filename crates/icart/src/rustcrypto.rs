//! The conversions that all of RustCrypto's curves share.

/// Both conversions for one of RustCrypto's curves.
#[doc(hidden)]
#[macro_export]
macro_rules! rustcrypto_conversions {
    ($peer:ident, $element:ty, $to:ident, $from:ident) => {
        pub use $peer;

        #[doc = concat!("The same point, in the `", stringify!($peer), "` crate.")]
        pub fn $to(element: &$element) -> $peer::ProjectivePoint {
            use $crate::{ff::PrimeField, field_core::define::ElementOf, group::Curve};
            use $peer::elliptic_curve::point::AffineCoordinates;
            let [x, y, _] = element
                .to_affine()
                .to_projective()
                .map(|value| <[u8; _]>::from(value.to_repr()).into());
            // Our identity is (0, 1), which is not on the curve.
            $peer::AffinePoint::from_coordinates(&x, &y)
                .unwrap_or($peer::AffinePoint::IDENTITY)
                .into()
        }

        #[doc = concat!("The same point, from the `", stringify!($peer), "` crate.")]
        pub fn $from(point: &$peer::ProjectivePoint) -> $element {
            use $crate::{
                field_core::Fp, field_core::define::ElementOf, group::Group,
                subtle::ConditionallySelectable,
            };
            use $peer::elliptic_curve::point::AffineCoordinates;
            let affine = point.to_affine();
            let [x, y] = [affine.x(), affine.y()].map(|bytes| Fp::from_be_bytes_reduced(&bytes));
            <$element>::conditional_select(
                &ElementOf::from_projective([x, y, 1.into()]),
                &Group::identity(),
                point.is_identity(),
            )
        }
    };
}
