//! The result of a map, and how many results it has.

use crate::point::{Point, PointKind};
use field_core::{FiniteField, internal::Lanes};

/// The number of points that a map reaches.
#[derive(Clone, Copy, Debug)]
pub enum ImageSize {
    /// q.
    All,
    /// q − 1.
    AllButOne,
    /// (q + 1)/2.
    HalfRoundedUp,
    /// (q − 1)/2.
    HalfRoundedDown,
}

#[cfg(feature = "alloc")]
impl ImageSize {
    /// The number over the field of `field`, big-endian and without leading zeros.
    #[inline(never)]
    pub(crate) fn bytes<F: FiniteField>(self, field: F) -> alloc::vec::Vec<u8> {
        use field_core::internal::integer;
        field.with_order(|order| {
            match self {
                Self::All => {}
                Self::HalfRoundedUp => integer::increment(order),
                Self::AllButOne | Self::HalfRoundedDown => integer::decrement(order),
            }
            if matches!(self, Self::HalfRoundedUp | Self::HalfRoundedDown) {
                integer::shift_right(order, 1);
            }
            let bytes = order.iter().rev().flat_map(|limb| limb.to_be_bytes());
            bytes.skip_while(|&byte| byte == 0).collect()
        })
    }
}

/// The total map's result in each lane.
#[derive(Clone, Copy, Debug)]
pub struct Image<L: Lanes> {
    /// x.
    pub x: L,
    /// y.
    pub y: L,
    /// z, if the family is projective.
    pub z: Option<L>,
    /// How to read them.
    pub kind: PointKind,
    /// The lanes whose input is exceptional.
    pub exceptional: L::Mask,
}

impl<L: Lanes> Image<L> {
    /// An affine result of a map with no exceptional input.
    #[inline]
    pub fn total(x: L, y: L) -> Self {
        Self { x, y, z: None, kind: PointKind::Affine, exceptional: L::splat_mask(0.into()) }
    }

    /// An affine result, replaced by `fallback` where the input is exceptional.
    #[inline]
    pub fn affine(point: [L; 2], exceptional: L::Mask, fallback: [L::Scalar; 2]) -> Self {
        let [x, y] = L::select_all(exceptional, fallback.map(L::splat), point);
        Self { x, y, z: None, kind: PointKind::Affine, exceptional }
    }

    /// A projective result, which is already the identity where the input is exceptional.
    #[inline]
    pub fn projective([x, y, z]: [L; 3], exceptional: L::Mask) -> Self {
        Self { x, y, z: Some(z), kind: PointKind::Projective, exceptional }
    }

    /// A projective result of a map with no exceptional input.
    #[inline]
    pub fn fractions(xyz: [L; 3]) -> Self {
        Self::projective(xyz, L::splat_mask(0.into()))
    }

    /// (x : y : z).
    #[inline]
    pub fn xyz(&self) -> [L; 3] {
        [self.x, self.y, self.z.unwrap_or_else(|| self.x.constant(1))]
    }
}

impl<F: FiniteField> Image<F> {
    pub(crate) fn point(&self) -> Point<F> {
        Point::new(self.xyz(), self.kind)
    }
}
