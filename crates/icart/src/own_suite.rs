//! From a curve with a map to a suite.

use crate::encoding::{Encoding, images};
use field_core::internal::{Format, Lanes, Law, Model};

/// The model of the group of some curves with a map.
pub trait CurveModel: Model {
    /// The genus of those curves.
    const GENUS: usize;

    /// None for a curve of another shape.
    fn of(curve: &impl Encoding<Field = Self::Field>) -> Option<Self>;
    /// The sum of the points of g or 2g inputs.
    fn sum_of_maps<L: Lanes<Scalar = Self::Field>>(
        &self,
        curve: &impl Encoding<Field = Self::Field>,
        inputs: &[L],
    ) -> Self::Point<L>;
}

/// A model with a format for printed suites. What they stored fixes it.
pub trait OwnFormat: CurveModel {
    /// That format.
    type Format: Format<Self>;
}

/// The sum of the points of one or two inputs, each moved into the law by `lift`.
#[inline]
pub fn sum_of_images<M: Law, L: Lanes<Scalar = M::Field>>(
    law: &M,
    curve: &impl Encoding<Field = M::Field>,
    inputs: &[L],
    lift: impl Fn([L; 3]) -> M::Point<L>,
) -> M::Point<L> {
    let &[first, second] = inputs else { return lift(curve.formula(inputs[0]).xyz()) };
    let [p, q] = images(curve, [first, second]);
    law.add(&lift(p), &lift(q))
}

/// The items of `Model` for points (x : y : z) of a plane cubic.
#[doc(hidden)]
#[macro_export]
macro_rules! plane_model_items {
    ($field:ty) => {
        type Coordinates = $crate::subtle::CtOption<($field, $field)>;

        fn equal_mask<L: Lanes<Scalar = $field>>(&self, p: &[L; 3], q: &[L; 3]) -> L::Mask {
            $crate::internal::same_point(p, q)
        }
        fn denominator(p: &[$field; 3]) -> $field {
            p[2]
        }
        fn normalize(&[x, y, _]: &[$field; 3], inverse: $field) -> [$field; 3] {
            [x * inverse, y * inverse, x.one_like()]
        }
        fn coordinates(&self, &[x, y, z]: &[$field; 3]) -> Self::Coordinates {
            $crate::subtle::CtOption::new((x, y), !z.zero_mask())
        }
    };
}

/// Defines a suite on a curve whose parameters `gen-suite` has checked. Do not write a call by hand:
/// nothing here checks the order. Printed calls keep compiling in later releases.
#[macro_export]
macro_rules! define_suite {
    (
        $(#[$doc:meta])*
        suite: $suite:ident,
        types: [$group:ident, $element:ident, $affine:ident],
        curve: $curve_type:ty = $curve:expr,
        model: $model:ty,
        scalar: $scalar:ty,
        cofactor: $cofactor:expr,
        hash: $hash:ty,
        security: $security:literal,
        bytes: $repr:ty,
        $(uncompressed: $long:ty,)?
    ) => {
        $crate::field_core::suite_type!($(#[$doc])* $suite, curve: $curve_type = $curve);
        $crate::field_core::group_types!(#[doc = concat!("The group of [`", stringify!($suite), "`].")] $group, $element, $affine);

        const _: () = {
            use $crate::field_core::internal as __machine;

            impl __machine::GroupLaw for $group {
                $crate::field_core::group_items! {
                    $group,
                    model: $model = $crate::internal::CurveModel::of(&$suite::curve()).expect("the model fits the curve"),
                    generator: __machine::hashed_generator::<$suite>(),
                }
                type Scalar = $scalar;
                type Format = <$model as $crate::internal::OwnFormat>::Format;
                type Repr = $repr;
                const COFACTOR: &'static [u8] = $cofactor;
            }

            $(impl __machine::Uncompressed for $group {
                type LongFormat = $crate::internal::Sec1Uncompressed;
                type LongRepr = $long;
            })?

            impl $crate::Suite for $suite {
                $crate::field_core::suite_items!(stringify!($suite), $group,
                    genus: <$model as $crate::internal::CurveModel>::GENUS, $hash, security: $security);

                fn map_and_add<__L: __machine::Lanes<Scalar = __machine::Base<Self>>>(inputs: &[__L]) -> __machine::Raw<$group, __L> {
                    $crate::internal::CurveModel::sum_of_maps(&<$group as __machine::GroupLaw>::model(), &Self::curve(), inputs)
                }
            }
        };
    };
}
