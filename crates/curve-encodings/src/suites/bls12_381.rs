//! What the two groups of BLS12-381 share.

/// Defines a group and its suite. The items are the group's cofactor clearing and subgroup test.
macro_rules! bls12_381_suite {
    ($(#[$doc:meta])* $suite:ident, $name:literal, [$group:ident, $element:ident, $affine:ident], $field:ty, $length:literal, { $($item:item)* }) => {
        field_core::group_types! {
            #[doc = concat!("The group of [`", stringify!($suite), "`]. An element is ", $length, " bytes in ZCash's format.")]
            $group, $element, $affine
        }

        impl GroupLaw for $group {
            field_core::group_items! {
                $group,
                model: icart::define::WeierstrassModel<$field> = icart::define::WeierstrassModel::short(constants::A, constants::B),
                generator: [constants::GENERATOR_X, constants::GENERATOR_Y, field_core::ff::Field::ONE],
            }
            type Scalar = crate::generated::bls12_381::Bls12381Scalar;
            type Format = crate::models::zcash::Zcash<true>;
            type Repr = field_core::Bytes<$length>;
            const COFACTOR: &'static [u8] = constants::COFACTOR;

            $($item)*
        }

        impl field_core::internal::Uncompressed for $group {
            type LongFormat = crate::models::zcash::Zcash<false>;
            type LongRepr = field_core::Bytes<{ 2 * $length }>;
        }

        field_core::suite_type! {
            $(#[$doc])*
            $suite,
            curve: crate::Sswu<$field> = crate::Sswu::new(constants::ISOGENOUS_A, constants::ISOGENOUS_B, constants::Z),
        }

        impl field_core::Suite for $suite {
            field_core::suite_items!($name, $group, genus: 1, field_core::Sha256, security: 128);

            fn map_and_add<L: Lanes<Scalar = $field>>(inputs: &[L]) -> [L; 3] {
                constants::ISOGENY.sum_of_maps(&Self::curve(), inputs)
            }
        }
    };
}
pub(super) use bls12_381_suite;

/// −z, where z is the negative integer that generates the curve.
pub const MINUS_Z: [u8; 8] = 0xd201_0000_0001_0000_u64.to_be_bytes();
