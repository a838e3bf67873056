//! The macros in which a group and a suite state their choices.

/// A public value, computed at its first use and copied after that.
#[doc(hidden)]
#[macro_export]
macro_rules! cached {
    ($type:ty, $value:expr) => {{
        static CACHE: $crate::internal::Cached<$type> = $crate::internal::Cached::empty();
        CACHE.with(|| $value, &mut |value| *value)
    }};
}

/// The items of `GroupLaw` that keep a group's model, ladder, generator and comb.
#[doc(hidden)]
#[macro_export]
macro_rules! group_items {
    ($group:ty, model: $model_type:ty = $model:expr, generator: $generator:expr $(,)?) => {
        $crate::group_items!($group, model: $model_type = $model, generator: $generator, ladder: $model_type = <$group>::model());
    };
    ($group:ty, model: $model_type:ty = $model:expr, generator: $generator:expr, ladder: $ladder_type:ty = $ladder:expr $(,)?) => {
        type Field = <$model_type as $crate::internal::Law>::Field;
        type Model = $model_type;
        type Ladder = $ladder_type;

        fn model() -> $model_type {
            $crate::cached!($model_type, $model)
        }
        fn ladder() -> $ladder_type {
            $crate::cached!($ladder_type, $ladder)
        }
        fn generator() -> $crate::internal::Raw<$group> {
            $crate::cached!($crate::internal::Raw<$group>, $generator)
        }
        fn with_comb<R>(borrower: &mut dyn FnMut(&$crate::internal::Comb<$ladder_type>) -> R) -> R {
            static COMB: $crate::internal::Cached<$crate::internal::Comb<$ladder_type>> = $crate::internal::Cached::empty();
            COMB.with($crate::internal::generator_comb::<$group>, borrower)
        }
    };
}

/// Declares a group's marker, and names for its elements.
#[doc(hidden)]
#[macro_export]
macro_rules! group_types {
    ($(#[$doc:meta])* $group:ident, $element:ident, $affine:ident) => {
        $(#[$doc])*
        ///
        #[doc = concat!("This type only names the group. Its elements are [`", stringify!($element), "`].")]
        #[derive(Clone, Copy, Debug)]
        #[allow(non_camel_case_types)]
        pub enum $group {}

        #[doc = concat!("An element of [`", stringify!($group), "`].")]
        #[allow(dead_code, non_camel_case_types)]
        pub type $element = $crate::Element<$group>;

        #[doc = concat!("An element of [`", stringify!($group), "`] with its denominators divided out.")]
        #[allow(dead_code, non_camel_case_types)]
        pub type $affine = $crate::Affine<$group>;
    };
}

/// Declares a suite's type, and gives it `curve()` if a constructor is given.
#[doc(hidden)]
#[macro_export]
macro_rules! suite_type {
    ($(#[$doc:meta])* $suite:ident $(, curve: $type:ty = $curve:expr)? $(,)?) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        #[allow(non_camel_case_types)]
        pub struct $suite;

        impl $crate::internal::Sealed for $suite {}

        $(impl $suite {
            /// The curve that the suite maps to first, and its map.
            pub fn curve() -> $type {
                $crate::cached!($type, $curve.expect("the parameters were checked when they were written"))
            }
        })?
    };
}

/// The items of `Suite` that follow from its name, group, genus, hash function and security level.
#[doc(hidden)]
#[macro_export]
macro_rules! suite_items {
    ($name:expr, $group:ty, genus: $genus:expr, $hash:ty, security: $security:expr) => {
        $crate::suite_items!($name, $group, genus: $genus, $hash, security: $security,
            input_len: $crate::internal::uniform_len::<<$group as $crate::internal::GroupLaw>::Field>($security));
    };
    ($name:expr, $group:ty, genus: $genus:expr, $hash:ty, security: $security:expr, input_len: $length:expr) => {
        const NAME: &'static str = $name;
        const GENUS: usize = $genus;
        const SECURITY: usize = $security;
        type Law = $group;
        type Output = $crate::Element<$group>;
        type Affine = $crate::Affine<$group>;
        type Mapped = $crate::Mapped<$group>;
        type Scalar = <$group as $crate::internal::GroupLaw>::Scalar;
        type Repr = <$group as $crate::internal::GroupLaw>::Repr;
        type Field = <<$group as $crate::internal::GroupLaw>::Field as $crate::internal::BaseField>::Part;
        type Inputs = [Self::Field; $genus * <<$group as $crate::internal::GroupLaw>::Field as $crate::internal::BaseField>::PARTS];
        type Hash = $hash;
        type Expansion = $crate::Bytes<{ 2 * $genus * $length }>;
    };
}
