//! The point formats of SEC 1, section 2.3.3, except that the identity is all zeros.

use crate::{model::WeierstrassModel, own_suite::OwnFormat};
use field_core::internal::{BaseField, Format, LaneBytes, Lanes, Law, integer};
use field_core::subtle::{ConditionallySelectable, ConstantTimeEq};

impl<F: BaseField> WeierstrassModel<F> {
    /// A point with this x, where there is one; or the identity where that is asked for.
    #[doc(hidden)]
    pub fn lift<L: Lanes<Scalar = F>>(&self, x: L, identity: L::Mask) -> ([L; 3], L::Mask) {
        let y = if F::BINARY {
            self.binary_y(x)
        } else {
            F::root_of(self.cubic(x), self.k.times(x.constant(1))).1
        };
        self.checked([x, y], identity)
    }

    /// The point (x, y), where it is on the curve; or the identity where that is asked for.
    #[doc(hidden)]
    pub fn checked<L: Lanes<Scalar = F>>(
        &self,
        [x, y]: [L; 2],
        identity: L::Mask,
    ) -> ([L; 3], L::Mask) {
        let left = if F::BINARY { y * (y + x) } else { self.k.times(y.squared()) };
        let point = L::select_all(identity, Self::splat(&self.identity()), [x, y, x.constant(1)]);
        (point, identity | left.equal_mask(self.cubic(x)))
    }

    /// y/x solves w² + w = f(x)/x², by the half-trace since the degree is odd. At x = 0, y² = a₆.
    fn binary_y<L: Lanes<Scalar = F>>(&self, x: L) -> L {
        let degree = self.a6.with_order(|order| integer::bit_length(order) - 1);
        let value = self.cubic(x) * x.inverse().squared();
        let half_trace = (0..degree / 2).fold(value, |sum, _| sum.squared().squared() + value);
        L::select(x.zero_mask(), L::splat(F::root_of(self.a6, F::ONE).1), half_trace * x)
    }
}

/// Coordinate `index` of each lane, and the lanes that claim the identity.
fn coordinate<F: BaseField, L: Lanes<Scalar = F>>(
    bytes: LaneBytes<'_>,
    index: usize,
) -> (L, L::Mask) {
    let length = F::ZERO.byte_len();
    let value =
        L::gather(|lane| F::ZERO.reduce_bytes(&bytes(lane)[1 + index * length..][..length]));
    (value, L::gather_mask(|lane| bytes(lane)[0].ct_eq(&0)))
}

/// 2 plus the parity of y, or in characteristic 2 of y/x; then x.
#[derive(Debug)]
pub enum Sec1 {}

impl<F: BaseField> Format<WeierstrassModel<F>> for Sec1 {
    fn write(_: &WeierstrassModel<F>, &[x, y, z]: &[F; 3], bytes: &mut [u8]) {
        let odd = if F::BINARY { y * x.inverse() } else { y }.odd_mask();
        bytes[0] = u8::conditional_select(&(2 | odd.unwrap_u8()), &0, z.zero_mask());
        x.write_bytes(&mut bytes[1..]);
    }

    fn read<L: Lanes<Scalar = F>>(
        model: &WeierstrassModel<F>,
        bytes: LaneBytes<'_>,
    ) -> ([L; 3], L::Mask) {
        let (x, identity) = coordinate(bytes, 0);
        model.lift(x, identity)
    }
}

/// 4, x and y.
#[derive(Debug)]
pub enum Sec1Uncompressed {}

impl<F: BaseField> Format<WeierstrassModel<F>> for Sec1Uncompressed {
    fn write(_: &WeierstrassModel<F>, &[x, y, z]: &[F; 3], bytes: &mut [u8]) {
        bytes[0] = u8::conditional_select(&4, &0, z.zero_mask());
        let (first, second) = bytes[1..].split_at_mut(x.byte_len());
        x.write_bytes(first);
        (y * z).write_bytes(second);
    }

    fn read<L: Lanes<Scalar = F>>(
        model: &WeierstrassModel<F>,
        bytes: LaneBytes<'_>,
    ) -> ([L; 3], L::Mask) {
        let [(x, identity), (y, _)] = [0, 1].map(|index| coordinate(bytes, index));
        model.checked([x, y], identity)
    }
}

impl<F: BaseField> OwnFormat for WeierstrassModel<F> {
    type Format = Sec1;
}

/// Defines the whole group of y² = x³ + Ax + B, of prime order, from a module of constants and the
/// length of a coordinate.
#[doc(hidden)]
#[macro_export]
macro_rules! sec1_group {
    ($(#[$doc:meta])* $group:ident, $element:ident, $affine:ident, $constants:ident, $field:ty, $scalar:ty, $length:literal) => {
        $crate::field_core::group_types! {
            $(#[$doc])*
            ///
            /// It has the standard generator. Its bytes are those of SEC 1, and the identity is all zeros.
            $group, $element, $affine
        }

        impl $crate::field_core::internal::GroupLaw for $group {
            $crate::field_core::group_items! {
                $group,
                model: $crate::define::WeierstrassModel<$field> = $crate::define::WeierstrassModel::short($constants::A, $constants::B),
                generator: [$constants::GENERATOR_X, $constants::GENERATOR_Y, 1.into()],
            }
            type Scalar = $scalar;
            type Format = $crate::internal::Sec1;
            type Repr = $crate::Bytes<{ 1 + $length }>;
            const COFACTOR: &'static [u8] = &[1];
        }

        impl $crate::field_core::internal::Uncompressed for $group {
            type LongFormat = $crate::internal::Sec1Uncompressed;
            type LongRepr = $crate::Bytes<{ 1 + 2 * $length }>;
        }
    };
}
